'use client'
import { useRouter } from 'next/navigation'
import { useState, type FormEvent, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { panel } from '@styled/recipes'
import { AgeField } from '@/components/players/AgeField'
import { classApi } from '@/components/pupil/device-user'
import { Button } from '@/components/ui/Button'
import { stack } from '@/components/ui/layout'
import { ErrorText, TextField } from '@/components/ui/TextField'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { t } from '@/lib/language/words'
import { useChange } from './queries'
import { QuickSwap } from './QuickSwap'
import { RosterFields } from './RosterFields'
import { useRosterDraft } from './use-roster-draft'

export function NewClass(): ReactNode {
  const router = useRouter()
  const [name, setName] = useState('')
  const [quickSwap, setQuickSwap] = useState(false)
  const [age, setAge] = useState<number | null>(null)
  const draft = useRosterDraft()
  const create = useChange(() => classApi.create(name, draft.names, quickSwap, age))
  const submit = (event: FormEvent): void => {
    event.preventDefault()
    create.mutate(undefined, { onSuccess: ({ id }) => router.replace(`/classes/${id}?show=pupils`) })
  }
  return (
    <form className={cx(panel(), stack, css({ gap: '5' }))} onSubmit={submit}>
      <h1 className={css({ textStyle: 'title' })}>{t('New class')}</h1>
      <TextField
        label={t('Class name')}
        placeholder="3B"
        maxLength={LIMITS.classNameLength}
        value={name}
        onChange={(event) => setName(event.target.value)}
      />
      <RosterFields draft={draft} />
      <AgeField age={age} onChange={setAge} />
      <QuickSwap checked={quickSwap} onChange={setQuickSwap} />
      <ErrorText error={create.error} />
      <Button
        type="submit"
        look="solid"
        size="large"
        disabled={draft.isReading || draft.error !== null || create.isPending || create.isSuccess}
      >
        {t('Make the class')}
      </Button>
    </form>
  )
}
