'use client'
import { useSyncExternalStore } from 'react'
import { currentLanguage } from '@/lib/language/current'
import { definePreference } from './preference'

export const readsAloud = definePreference('read-aloud', [false, true])

const synthesis = (): SpeechSynthesis | undefined =>
  'speechSynthesis' in window ? window.speechSynthesis : undefined

/** One on the device itself: the others need the internet. */
function findVoice(language: string | null): SpeechSynthesisVoice | undefined {
  const wanted = language ?? currentLanguage()
  // Chinese is not read by a Cantonese voice while there is a Mandarin one.
  const usual = `${wanted}-${new Intl.Locale(wanted).maximize().region}`
  const tagOf = ({ lang }: SpeechSynthesisVoice): string => lang.replace('_', '-')
  const voices =
    synthesis()
      ?.getVoices()
      .filter((voice) => voice.localService && `${tagOf(voice)}-`.startsWith(`${wanted}-`)) ?? []
  return (
    voices.find((voice) => voice.default) ??
    voices.find((voice) => tagOf(voice) === navigator.language) ??
    voices.find((voice) => tagOf(voice) === usual) ??
    voices[0]
  )
}

function onVoices(listener: () => void): () => void {
  // Older Safari has voices but no events.
  synthesis()?.addEventListener?.('voiceschanged', listener)
  return () => synthesis()?.removeEventListener?.('voiceschanged', listener)
}

export function useHasVoice(language: string | null = null): boolean {
  return useSyncExternalStore(
    onVoices,
    () => findVoice(language) !== undefined,
    () => false,
  )
}

export const isSpeaking = (): boolean => synthesis()?.speaking ?? false

export function stopSpeaking(): void {
  synthesis()?.cancel()
}

/** iOS says nothing until the page has spoken once inside a tap, so the first tap says nothing aloud. */
export function unlockSpeech(): () => void {
  const unlock = (): void =>
    synthesis()?.speak(Object.assign(new SpeechSynthesisUtterance(''), { volume: 0 }))
  const listening = new AbortController()
  // A number pad makes no click of a touch.
  for (const gesture of ['click', 'touchend'])
    addEventListener(gesture, unlock, { once: true, capture: true, signal: listening.signal })
  return () => listening.abort()
}

export interface Saying {
  text: string
  /** A BCP 47 tag. Without one, the page's own. */
  language: string | null
}

/** Says these in turn, in place of what is being said. One whose language has no voice is left out. */
export function speak(...sayings: (string | Saying)[]): void {
  stopSpeaking()
  for (const saying of sayings) {
    const { text, language } = typeof saying === 'string' ? { text: saying, language: null } : saying
    const voice = findVoice(language)
    if (voice)
      synthesis()?.speak(
        Object.assign(new SpeechSynthesisUtterance(text), { voice, lang: voice.lang, rate: 0.8 }),
      )
  }
}
