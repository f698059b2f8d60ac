'use client'
import { useState, type ReactNode } from 'react'
import { isRefusal } from '@/lib/arcade/protocol/refusal'
import type { Proof } from '@/lib/classes/requests'
import { t } from '@/lib/language/words'
import { classApi, useHandOver } from './device-user'
import { PinDialog } from './PinDialog'

interface Entry {
  enter(proof: Proof, onRefused?: () => void): void
  isBusy: boolean
  error: Error | null
  clearError(): void
  /** To be rendered: it asks for a PIN when the device has a guest to keep. */
  dialog: ReactNode
}

/** Makes this device a pupil's. */
export function useEntry(): Entry {
  const [held, setHeld] = useState<Proof | null>(null)
  const entry = useHandOver(
    ({ proof, pin }: { proof: Proof; pin?: string }) => classApi.enter(proof, pin),
    '/pupil',
  )
  const needsPin = (error: unknown): boolean => isRefusal(error) && error.code === 'password-needed'
  const isBusy = entry.isPending || entry.isSuccess
  const error = needsPin(entry.error) ? null : entry.error
  return {
    enter: (proof, onRefused) =>
      entry.mutate(
        { proof },
        {
          onError(reason) {
            onRefused?.()
            if (needsPin(reason)) setHeld(proof)
          },
        },
      ),
    isBusy,
    error,
    clearError: entry.reset,
    dialog: held && (
      <PinDialog
        title={t('Ask a grown-up')}
        text={t(
          'This device has a grown-up’s classes, quizzes, worksheets or rooms on it. Choose a PIN to put them away while pupils use it. Only that PIN brings them back, so write it down.',
        )}
        action={t('Put them away')}
        isBusy={isBusy}
        error={error}
        onSubmit={(pin) => entry.mutate({ proof: held, pin })}
        onClose={() => setHeld(null)}
      />
    ),
  }
}
