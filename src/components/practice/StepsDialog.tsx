import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { Dialog } from '@/components/ui/Dialog'
import { t } from '@/lib/language/words'
import { Steps } from './Steps'

interface StepsDialogProps {
  title: string
  text?: string
  terms: number[]
  /** The button after the last step. Without these it closes the dialog. */
  action?: string
  onDone?(): void
  onClose(): void
}

export function StepsDialog({
  title,
  text,
  terms,
  action = t('Done'),
  onClose,
  onDone = onClose,
}: StepsDialogProps): ReactNode {
  return (
    <Dialog title={title} onClose={onClose}>
      {text && <p>{text}</p>}
      <div className={css({ h: 'clamp(260px, 100dvh - 190px, 600px)' })}>
        <Steps terms={terms} action={action} onDone={onDone} />
      </div>
    </Dialog>
  )
}
