'use client'
import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query'
import { useState, type FormEvent, type ReactNode } from 'react'
import { Card } from '@/components/account/Card'
import { api } from '@/components/data/api'
import { Button } from '@/components/ui/Button'
import { Dialog } from '@/components/ui/Dialog'
import { FileButton } from '@/components/ui/FileButton'
import { cluster, note, stack } from '@/components/ui/layout'
import { Loading } from '@/components/ui/Notice'
import { ErrorText, TextField } from '@/components/ui/TextField'
import { Trouble } from '@/components/ui/Trouble'
import { tooLarge } from '@/lib/arcade/protocol/limits'
import { RefusalError } from '@/lib/arcade/protocol/refusal'
import { t } from '@/lib/language/words'
import type { Desk } from '@/lib/packages/desk'
import { PACKAGE_LIMITS } from '@/lib/packages/limits'
import { nameFromFile } from '@/lib/packages/manifest'
import { PackageCard } from './PackageCard'

type Upload = { file: File; details?: Record<string, string> }

function ModuleDetails({
  file,
  onSend,
  onClose,
}: {
  file: File
  onSend(upload: Upload): void
  onClose(): void
}): ReactNode {
  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault()
    onSend({
      file,
      details: Object.fromEntries(
        [...new FormData(event.currentTarget)].map(([name, value]) => [name, String(value)]),
      ),
    })
    onClose()
  }
  return (
    <Dialog title={t('Tell us about this game')} onClose={onClose}>
      <form className={stack} onSubmit={submit}>
        <TextField label={t('Title')} name="displayName" required maxLength={64} data-autofocus />
        <TextField label={t('What it is about')} name="description" maxLength={256} />
        <TextField label={t('Who made it')} name="author" maxLength={100} />
        <TextField
          label={t('Name in addresses')}
          name="name"
          required
          maxLength={64}
          defaultValue={nameFromFile(file.name)}
        />
        <div className={cluster}>
          <TextField label={t('Version')} name="version" required maxLength={64} defaultValue="1.0.0" />
          <TextField label={t('Licence')} name="license" maxLength={100} />
        </div>
        <Button type="submit" look="solid">
          {t('Add a game')}
        </Button>
      </form>
    </Dialog>
  )
}

async function upload({ file, details }: Upload): Promise<unknown> {
  if (file.size > PACKAGE_LIMITS.packedBytes) throw new RefusalError(tooLarge(PACKAGE_LIMITS.packedBytes))
  return api.call(`/api/packages?${new URLSearchParams(details)}`, { body: file })
}

/** The games that somebody has uploaded. The owner sees everybody's. */
export function PackageDesk(): ReactNode {
  const client = useQueryClient()
  const { data: desk, error } = useQuery({
    queryKey: ['packages'],
    queryFn: () => api.call<Desk>('/api/packages'),
    refetchInterval: 10_000,
  })
  const sending = useMutation({
    mutationFn: upload,
    onSuccess: () => client.invalidateQueries({ queryKey: ['packages'] }),
  })
  const [module, setModule] = useState<File | null>(null)
  if (!desk) return error ? <Trouble error={error} /> : <Loading />
  const isWaiting = ({ versions }: Desk['packages'][number]): number =>
    Number(versions.some(({ status }) => status !== 'listed' && status !== 'rejected'))
  return (
    <div className={stack}>
      <Card picture="package" heading={t('Add a game')}>
        <p>
          {t(
            'A game comes as one file. It is kept away from the rest of the arcade, but what it shows is up to its maker, so try it before children do.',
          )}
        </p>
        {desk.mayUpload ? (
          <div className={cluster}>
            <FileButton
              look="solid"
              picture="open-file-folder"
              disabled={sending.isPending}
              onFile={(file) => (/\.wasm$/i.test(file.name) ? setModule(file) : sending.mutate({ file }))}
            >
              {t('Choose a file')}
            </FileButton>
            <span role="status" className={note}>
              {sending.isPending ? t('Working…') : t('Its name ends in .abacade.tgz or .wasm.')}
            </span>
          </div>
        ) : (
          <p className={note}>{t('Whoever runs this arcade has not let you add games.')}</p>
        )}
        <ErrorText error={sending.error} />
      </Card>
      {desk.packages
        .toSorted((a, b) => isWaiting(b) - isWaiting(a))
        .map((view) => (
          <PackageCard key={view.name} view={view} isOwner={desk.isOwner} />
        ))}
      {module && <ModuleDetails file={module} onSend={sending.mutate} onClose={() => setModule(null)} />}
    </div>
  )
}
