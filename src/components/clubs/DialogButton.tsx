'use client'
import { useState, type ComponentProps, type ReactNode } from 'react'
import { Button } from '@/components/ui/Button'
import { Dialog } from '@/components/ui/Dialog'

interface DialogButtonProps extends Omit<ComponentProps<typeof Button>, 'children' | 'onClick'> {
  label: string
  /** The dialog's, where it is not the label. */
  heading?: string
  children(close: () => void): ReactNode
}

export function DialogButton({ label, heading = label, children, ...look }: DialogButtonProps): ReactNode {
  const [isOpen, setOpen] = useState(false)
  const close = (): void => setOpen(false)
  const isBare = look.size === 'icon'
  return (
    <>
      <Button {...look} aria-label={isBare ? label : undefined} onClick={() => setOpen(true)}>
        {!isBare && label}
      </Button>
      {isOpen && (
        <Dialog title={heading} onClose={close}>
          {children(close)}
        </Dialog>
      )}
    </>
  )
}
