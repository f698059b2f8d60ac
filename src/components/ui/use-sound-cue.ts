'use client'
import { useEffect, useRef } from 'react'
import { playSound, type SoundName } from './sound'

/** Plays `sound` each time `cue` changes, but not for what was already there when the page opened. */
export function useSoundCue(cue: string | number | null, sound: SoundName | null): void {
  const heard = useRef(cue)
  useEffect(() => {
    if (sound && cue !== heard.current) playSound(sound)
    heard.current = cue
  }, [cue, sound])
}
