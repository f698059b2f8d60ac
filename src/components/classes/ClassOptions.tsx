'use client'
import { useMutation } from '@tanstack/react-query'
import { useRouter } from 'next/navigation'
import type { ReactNode } from 'react'
import { Card } from '@/components/account/Card'
import { AgeField } from '@/components/players/AgeField'
import { classApi } from '@/components/pupil/device-user'
import { RewardOptions } from '@/components/rewards/RewardOptions'
import { cluster } from '@/components/ui/layout'
import { ErrorText } from '@/components/ui/TextField'
import { commonest } from '@/lib/classes/groups'
import type { ClassView } from '@/lib/classes/views'
import { Select } from '@/components/ui/Select'
import type { ClassChanges } from '@/lib/classes/requests'
import { ownTimeZone } from '@/lib/classes/time-zone'
import { t } from '@/lib/language/words'
import { LeaveClass } from './Colleagues'
import { ConfirmButton } from './ConfirmButton'
import { useChange } from './queries'
import { QuickSwap } from './QuickSwap'
import { RenameForm } from './RenameForm'

export function ClassOptions({ taught }: { taught: ClassView }): ReactNode {
  const { id, name, quickSwap, pupils, role, timeZone, isArchived } = taught
  const update = useChange((changes: ClassChanges) => classApi.update(id, changes))
  const zone = timeZone ?? ownTimeZone()
  const zones = [...new Set([zone, ...Intl.supportedValuesOf('timeZone')])].sort()
  const router = useRouter()
  const swap = useChange((isOn: boolean) => classApi.update(id, { quickSwap: isOn }))
  const age = useChange((years: number | null) => classApi.update(id, { age: years }))
  const renew = useChange(() => classApi.renewCode(id))
  const remove = useMutation({
    mutationFn: () => classApi.remove(id),
    onSuccess: () => router.replace('/classes'),
  })
  return (
    <Card picture="school" heading={t('The class')}>
      <RenameForm
        label={t('Class name')}
        name={name}
        rename={(typed) => classApi.update(id, { name: typed })}
      />
      <AgeField
        label={t('Everybody’s age or school year')}
        age={age.isPending ? age.variables : commonest(pupils.map((pupil) => pupil.age))}
        onChange={age.mutate}
      />
      <QuickSwap checked={swap.isPending ? swap.variables : quickSwap} onChange={swap.mutate} />
      <RewardOptions taught={taught} />
      <Select
        label={t('Time zone')}
        choices={zones.map((value) => ({ value, label: value.replaceAll('_', ' ') }))}
        value={zone}
        onChange={(chosen) => update.mutate({ timeZone: chosen })}
      />
      <div className={cluster}>
        <ConfirmButton
          action={t('Change the code')}
          question={t('Change the class code?')}
          onConfirm={renew.mutate}
        >
          {t(
            'The old code stops working, though it is printed on the cards. Their QR codes go on working, and pupils who are in stay in.',
          )}
        </ConfirmButton>
        {role === 'lead' && !isArchived && (
          <ConfirmButton
            action={t('Archive the class')}
            picture="package"
            question={t('Archive {name}?', { name })}
            onConfirm={() => update.mutate({ isArchived: true })}
          >
            {t('Its marks are kept, and you can bring it back. Until then its code and cards let nobody in.')}
          </ConfirmButton>
        )}
        {role === 'lead' ? (
          <ConfirmButton
            action={t('Delete the class')}
            picture="wastebasket"
            question={t('Delete {name}?', { name })}
            onConfirm={remove.mutate}
          >
            {t(
              'Its pupils are deleted too, with all their practice and records, unless they are in another class. This cannot be undone.',
            )}
          </ConfirmButton>
        ) : (
          <LeaveClass taught={taught} />
        )}
      </div>
      <ErrorText error={update.error ?? age.error ?? swap.error ?? renew.error ?? remove.error} />
    </Card>
  )
}
