'use client'
import { useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { Button } from '@/components/ui/Button'
import { TextField } from '@/components/ui/TextField'
import { t } from '@/lib/language/words'

interface PasswordFieldProps {
  label: string
  /** The person is making it up, not remembering it. */
  isNew?: boolean
  value: string
  onChange(value: string): void
}

export function PasswordField({ label, isNew = false, value, onChange }: PasswordFieldProps): ReactNode {
  const [isShown, setShown] = useState(false)
  return (
    <div className={css({ display: 'flex', alignItems: 'end', gap: '2' })}>
      <TextField
        label={label}
        type={isShown ? 'text' : 'password'}
        autoComplete={isNew ? 'new-password' : 'current-password'}
        autoCapitalize="none"
        spellCheck={false}
        placeholder={
          isNew
            ? t('{shortestPassword} characters or more', { shortestPassword: LIMITS.shortestPassword })
            : undefined
        }
        value={value}
        onChange={(event) => onChange(event.target.value)}
      />
      <Button className={css({ w: '20', h: '12' })} onClick={() => setShown(!isShown)}>
        {isShown ? t('Hide') : t('Show')}
      </Button>
    </div>
  )
}
