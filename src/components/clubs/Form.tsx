'use client'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { Button } from '@/components/ui/Button'
import { stack } from '@/components/ui/layout'
import { ErrorText } from '@/components/ui/TextField'

interface FormProps {
  /** What its button says. */
  action: string
  sending: { isPending: boolean; error: Error | null }
  onSubmit(): void
  children: ReactNode
}

const inReach = css({ 'dialog &': { position: 'sticky', bottom: '3', zIndex: 2 } })

export function Form({ action, sending, onSubmit, children }: FormProps): ReactNode {
  return (
    <form
      className={stack}
      onSubmit={(event) => {
        event.preventDefault()
        // React passes an event on to a form around the dialog that this one is in.
        event.stopPropagation()
        onSubmit()
      }}
    >
      {children}
      <div className={`${stack} ${inReach}`}>
        <ErrorText error={sending.error} />
        <Button type="submit" look="solid" size="large" disabled={sending.isPending}>
          {action}
        </Button>
      </div>
    </form>
  )
}
