'use client'
import { useState, type ReactNode } from 'react'
import type { PictureName } from '@generated/pictures'
import { Button } from '@/components/ui/Button'
import { Confirm } from '@/components/ui/Dialog'

interface ConfirmButtonProps {
  action: string
  picture?: PictureName
  question: string
  onConfirm(): void
  /** What will happen. */
  children: ReactNode
}

/** A button for something that cannot be undone, which asks first. */
export function ConfirmButton({
  action,
  picture,
  question,
  onConfirm,
  children,
}: ConfirmButtonProps): ReactNode {
  const [isAsking, setAsking] = useState(false)
  return (
    <>
      <Button picture={picture} onClick={() => setAsking(true)}>
        {action}
      </Button>
      {isAsking && (
        <Confirm title={question} action={action} onConfirm={onConfirm} onClose={() => setAsking(false)}>
          {children}
        </Confirm>
      )}
    </>
  )
}
