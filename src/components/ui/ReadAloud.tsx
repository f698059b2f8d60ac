'use client'
import { useEffect, type ReactNode } from 'react'
import { t } from '@/lib/language/words'
import { IconButton } from './Button'
import { usePreference } from './preference'
import { readsAloud, speak, stopSpeaking, useHasVoice } from './speech'

/** Says `text` each time it changes, on a device where reading aloud is on. */
export function useReadAloud(text: string | null): void {
  const isOn = usePreference(readsAloud)
  useEffect(() => {
    if (isOn && text) speak(text)
  }, [isOn, text])
}

/** Turns reading aloud on and off. A device without a voice gets no button. */
export function ReadAloudButton(): ReactNode {
  const isOn = usePreference(readsAloud)
  function toggle(): void {
    stopSpeaking()
    readsAloud.set(!isOn)
  }
  return (
    useHasVoice() && (
      <IconButton
        look={isOn ? 'solid' : 'soft'}
        picture="speaking-head"
        label={t('Read aloud')}
        aria-pressed={isOn}
        onClick={toggle}
      />
    )
  )
}
