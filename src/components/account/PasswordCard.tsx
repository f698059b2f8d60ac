'use client'
import { useMutation } from '@tanstack/react-query'
import { useState, type FormEvent, type ReactNode } from 'react'
import { Button } from '@/components/ui/Button'
import { stack } from '@/components/ui/layout'
import { ErrorText } from '@/components/ui/TextField'
import { t } from '@/lib/language/words'
import { Card, Done } from './Card'
import { accountApi } from './mutations'
import { PasswordField } from './PasswordField'

export function PasswordCard({ username }: { username: string }): ReactNode {
  const [current, setCurrent] = useState('')
  const [password, setPassword] = useState('')
  const change = useMutation({
    mutationFn: () => accountApi.changePassword(current, password),
    onSuccess() {
      setCurrent('')
      setPassword('')
    },
  })
  const submit = (event: FormEvent): void => {
    event.preventDefault()
    change.mutate()
  }
  return (
    <Card picture="locked" heading={t('Change your password')}>
      <form className={stack} onSubmit={submit}>
        {/* Tells a password manager whose password this is. */}
        <input hidden readOnly autoComplete="username" value={username} />
        <PasswordField label={t('Old password')} value={current} onChange={setCurrent} />
        <PasswordField label={t('New password')} isNew value={password} onChange={setPassword} />
        <ErrorText error={change.error} />
        {change.isSuccess && (
          <Done>{t('Your password is changed, and your other devices are signed out.')}</Done>
        )}
        <Button type="submit" look="solid" disabled={change.isPending}>
          {t('Change it')}
        </Button>
      </form>
    </Card>
  )
}
