'use client'
import { useState, type FormEvent, type ReactNode } from 'react'
import { Button } from '@/components/ui/Button'
import { Dialog } from '@/components/ui/Dialog'
import { stack } from '@/components/ui/layout'
import { ErrorText, TextField } from '@/components/ui/TextField'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { westernDigits } from '@/lib/language/digits'
import { t } from '@/lib/language/words'

interface PinDialogProps {
  title: string
  text: string
  action: string
  /** Shows dots. A new PIN is shown, since a slip in it could not be put right. */
  hidden?: boolean
  isBusy: boolean
  error: Error | null
  onSubmit(pin: string): void
  onClose(): void
}

export function PinDialog({ title, text, action, hidden, ...props }: PinDialogProps): ReactNode {
  const [pin, setPin] = useState('')
  const submit = (event: FormEvent): void => {
    event.preventDefault()
    props.onSubmit(westernDigits(pin.trim()))
  }
  return (
    <Dialog title={title} onClose={props.onClose}>
      <form className={stack} onSubmit={submit}>
        <p>{text}</p>
        <TextField
          label={t('PIN ({shortestPin} to {pinLength} digits)', {
            shortestPin: LIMITS.shortestPin,
            pinLength: LIMITS.pinLength,
          })}
          type={hidden ? 'password' : 'text'}
          inputMode="numeric"
          maxLength={LIMITS.pinLength}
          data-autofocus
          value={pin}
          onChange={(event) => setPin(event.target.value)}
        />
        <ErrorText error={props.error} />
        <Button type="submit" look="solid" disabled={props.isBusy}>
          {action}
        </Button>
      </form>
    </Dialog>
  )
}
