'use client'
import { useState, type ReactNode } from 'react'
import { BeadSteps, type BeadStepsProps } from '@/components/abacus/BeadSteps'
import { Button } from '@/components/ui/Button'

interface StepsProps extends Pick<BeadStepsProps, 'terms' | 'start'> {
  /** What the button after the last step says. */
  action: string
  onDone(): void
}

/** Bead steps that the pupil goes through at their own speed. */
export function Steps({ action, onDone, ...sum }: StepsProps): ReactNode {
  const [step, setStep] = useState(0)
  return (
    <BeadSteps {...sum} step={step} onStep={setStep}>
      <Button look="solid" size="large" icon="check" autoFocus onClick={onDone}>
        {action}
      </Button>
    </BeadSteps>
  )
}
