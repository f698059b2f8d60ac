'use client'
import { useState, type FormEvent, type ReactNode } from 'react'
import { css } from '@styled/css'
import { Button } from '@/components/ui/Button'
import { stack } from '@/components/ui/layout'
import { ErrorText, TextField } from '@/components/ui/TextField'
import { t } from '@/lib/language/words'
import { useChange } from './queries'

interface RenameFormProps {
  label: string
  name: string
  rename(name: string): Promise<unknown>
}

export function RenameForm({ label, name, rename }: RenameFormProps): ReactNode {
  const [typed, setTyped] = useState(name)
  const save = useChange(rename)
  const submit = (event: FormEvent): void => {
    event.preventDefault()
    save.mutate(typed)
  }
  return (
    <form className={stack} onSubmit={submit}>
      <div className={css({ display: 'flex', alignItems: 'end', gap: '2' })}>
        <TextField label={label} value={typed} onChange={(event) => setTyped(event.target.value)} />
        <Button type="submit" look="solid" disabled={typed === name || save.isPending}>
          {t('Rename')}
        </Button>
      </div>
      <ErrorText error={save.error} />
    </form>
  )
}
