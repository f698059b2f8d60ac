'use client'
import { useState, type ReactNode } from 'react'
import { Done } from '@/components/account/Card'
import { Button } from '@/components/ui/Button'
import { cluster } from '@/components/ui/layout'
import { Select } from '@/components/ui/Select'
import { ErrorText } from '@/components/ui/TextField'
import { t } from '@/lib/language/words'
import { staffApi, useChange, useLiveClasses } from './queries'

/** Moves a pupil to another of this teacher's classes, or puts them in both. With no other class it shows nothing. */
export function Transfer({ classId, playerId }: { classId: string; playerId: string }): ReactNode {
  const others = useLiveClasses().filter(({ id }) => id !== classId)
  const [picked, setPicked] = useState('')
  const to = picked || others[0]?.id
  const transfer = useChange((stays: boolean) => staffApi.transfer(classId, playerId, to ?? '', stays))
  if (!to) return null
  return (
    <div className={cluster}>
      <Select
        label={t('Another class')}
        choices={others.map(({ id, name }) => ({ value: id, label: name }))}
        value={to}
        onChange={setPicked}
      />
      <Button onClick={() => transfer.mutate(false)}>{t('Move there')}</Button>
      <Button onClick={() => transfer.mutate(true)}>{t('Be in both')}</Button>
      {transfer.isSuccess && <Done>{t('They are in both classes, with the same card.')}</Done>}
      <ErrorText error={transfer.error} />
    </div>
  )
}
