'use client'
import { afterFrame } from './after-frame'
import { definePreference } from './preference'

export const soundOn = definePreference('sound', [true, false])

export interface Voice {
  /** Seconds for a note to die away. */
  ring: number
  volume: number
  /** The multiple of its pitch that a note slides to, which turns a tone into a knock or a swish. */
  bend?: number
}

interface Tune extends Voice {
  /** In semitones from the A above middle C. */
  notes: number[]
  /** Seconds from one note to the next. */
  beat: number
}

const TUNES = {
  bead: { notes: [14], beat: 0, ring: 0.05, volume: 0.2, bend: 0.5 },
  flip: { notes: [-5], beat: 0, ring: 0.11, volume: 0.16, bend: 2 },
  tick: { notes: [12], beat: 0, ring: 0.06, volume: 0.1 },
  turn: { notes: [-2, 3], beat: 0.12, ring: 0.35, volume: 0.14 },
  right: { notes: [7, 10, 15], beat: 0.08, ring: 0.4, volume: 0.16 },
  wrong: { notes: [-7, -10], beat: 0.15, ring: 0.3, volume: 0.14 },
  streak: { notes: [7, 10, 15, 19, 22], beat: 0.07, ring: 0.45, volume: 0.14 },
  whistle: { notes: [19, 19], beat: 0.22, ring: 0.55, volume: 0.12, bend: 1.06 },
  win: { notes: [3, 7, 10, 15, 10, 15, 19], beat: 0.13, ring: 0.7, volume: 0.16 },
} satisfies Record<string, Tune>

export type SoundName = keyof typeof TUNES

let speaker: AudioContext | undefined

/** Undefined while muted, without audio, or before the first touch, when notes would pile up and sound later. */
export function wakeSpeaker(): AudioContext | undefined {
  try {
    if (!soundOn.get() || navigator.userActivation?.hasBeenActive === false) return undefined
    speaker ??= new AudioContext()
    if (speaker.state !== 'running') speaker.resume().catch(() => undefined)
    return speaker
  } catch {
    return undefined
  }
}

// Safari wakes audio only during a gesture, and most sounds answer the server instead.
if (typeof window !== 'undefined') {
  for (const gesture of ['pointerup', 'keydown']) window.addEventListener(gesture, wakeSpeaker)
}

export function strike(
  audio: AudioContext,
  note: number,
  start: number,
  { ring, volume, bend = 1 }: Voice,
): void {
  const pitch = 440 * 2 ** (note / 12)
  const end = start + ring
  const tone = audio.createOscillator()
  tone.type = 'triangle'
  tone.frequency.setValueAtTime(pitch, start).exponentialRampToValueAtTime(pitch * bend, end)
  const loudness = audio.createGain()
  loudness.gain
    .setValueAtTime(0, start)
    .linearRampToValueAtTime(volume, start + 0.005)
    .exponentialRampToValueAtTime(0.001, end)
  tone.connect(loudness).connect(audio.destination)
  tone.start(start)
  tone.stop(end)
}

/** Plays a short synthesized sound, unless this device is muted or has no audio. */
export function playSound(name: SoundName): void {
  const audio = wakeSpeaker()
  if (!audio) return
  const tune: Tune = TUNES[name]
  afterFrame(() =>
    tune.notes.forEach((note, index) => strike(audio, note, audio.currentTime + index * tune.beat, tune)),
  )
}
