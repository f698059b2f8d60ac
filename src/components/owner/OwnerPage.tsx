'use client'
import { useQuery } from '@tanstack/react-query'
import { useState, useSyncExternalStore, type ReactNode } from 'react'
import { Done } from '@/components/account/Card'
import { RecoveryNotice } from '@/components/account/RecoveryNotice'
import { PackageDesk } from '@/components/packages/PackageDesk'
import { Choices } from '@/components/ui/Choices'
import { Loading } from '@/components/ui/Notice'
import { ErrorText } from '@/components/ui/TextField'
import { Trouble } from '@/components/ui/Trouble'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import { Acts } from './Acts'
import { Backups } from './Backups'
import { Claim, NotOwner } from './Claim'
import { HouseRules } from './HouseRules'
import { People } from './People'
import { ownerApi, useIsOwner, usePeople } from './queries'
import { Restoring, useRestore, type Restore } from './Restoring'
import { Status } from './Status'

const LOOK_EVERY_MS = 10_000
const PARTS = [
  phrase('Today'),
  phrase('Backups'),
  phrase('People'),
  phrase('Games'),
  phrase('Rules'),
  phrase('Log'),
] as const

function onHashChange(changed: () => void): () => void {
  addEventListener('hashchange', changed)
  return () => removeEventListener('hashchange', changed)
}

function Parts({ restore }: { restore: Restore }): ReactNode {
  const [part, setPart] = useState<(typeof PARTS)[number]>(restore.isIdle ? 'Today' : 'Backups')
  const { data: overview, error } = useQuery({
    queryKey: ['owner', 'overview'],
    queryFn: () => ownerApi.overview(),
    refetchInterval: LOOK_EVERY_MS,
  })
  const waiting = usePeople('').data?.people.filter(({ approval }) => approval === 'asked').length
  if (!overview) return error ? <Trouble error={error} /> : <Loading />
  const choices = PARTS.map((value) => ({
    value,
    label: value === 'People' && waiting ? t('People ({waiting} waiting)', { waiting }) : worded(value),
  }))
  const choose = (chosen: typeof part): void => {
    restore.reset()
    setPart(chosen)
  }
  return (
    <>
      <RecoveryNotice />
      <Choices legend={t('Show')} choices={choices} value={part} onChange={choose} />
      <ErrorText error={error ?? restore.error} />
      {restore.isSuccess && (
        <Done>{t('The backup is restored. The arcade as it was just before is now in the list.')}</Done>
      )}
      {part === 'Today' && <Status overview={overview} />}
      {part === 'Backups' && <Backups overview={overview} onRestore={restore.mutate} />}
      {part === 'People' && <People />}
      {part === 'Games' && <PackageDesk />}
      {part === 'Rules' && <HouseRules rules={overview.rules} />}
      {part === 'Log' && <Acts />}
    </>
  )
}

export function OwnerPage(): ReactNode {
  const token = useSyncExternalStore(
    onHashChange,
    () => location.hash.slice(1),
    () => '',
  )
  const { data: isOwner, error } = useIsOwner()
  const restore = useRestore()
  if (restore.isPending) return <Restoring />
  if (isOwner === undefined) return error ? <Trouble error={error} /> : <Loading />
  if (token) return <Claim token={token} />
  return isOwner ? <Parts restore={restore} /> : <NotOwner />
}
