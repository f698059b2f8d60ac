'use client'
import { useSyncExternalStore } from 'react'
import { definePreference } from '@/components/ui/preference'

export const readsAloud = definePreference('read-aloud', [false, true])

const synthesis = (): SpeechSynthesis | undefined =>
  'speechSynthesis' in window ? window.speechSynthesis : undefined

/** One on the device itself: the others need the internet. */
function findVoice(): SpeechSynthesisVoice | undefined {
  const voices =
    synthesis()
      ?.getVoices()
      .filter(({ lang, localService }) => localService && lang.startsWith('en')) ?? []
  return (
    voices.find((voice) => voice.default) ??
    voices.find(({ lang }) => lang === navigator.language) ??
    voices[0]
  )
}

function onVoices(listener: () => void): () => void {
  // Older Safari has voices but no events.
  synthesis()?.addEventListener?.('voiceschanged', listener)
  return () => synthesis()?.removeEventListener?.('voiceschanged', listener)
}

export function useHasVoice(): boolean {
  return useSyncExternalStore(
    onVoices,
    () => findVoice() !== undefined,
    () => false,
  )
}

export function stopSpeaking(): void {
  synthesis()?.cancel()
}

export function speak(text: string): void {
  const voice = findVoice()
  if (!voice) return
  stopSpeaking()
  synthesis()?.speak(
    Object.assign(new SpeechSynthesisUtterance(text), { voice, lang: voice.lang, rate: 0.8 }),
  )
}
