import { strike, type Voice } from '@/components/ui/sound'

const BASS: Voice = { ring: 0.3, volume: 0.13 }
const BELL: Voice = { ring: 0.28, volume: 0.045 }
const HORN: Voice = { ring: 0.6, volume: 0.11 }
const DRUM: Voice = { ring: 0.12, volume: 0.16, bend: 0.4 }
const TAP: Voice = { ring: 0.025, volume: 0.02 }

const STEPS_IN_BAR = 8
/** A minor, F, C and G, then round again by way of D minor and E. In semitones from the A above middle C. */
const CHORDS = [[0, 3, 7], [-4, 0, 3], [3, 7, 10], [-2, 2, 5], [0, 3, 7], [-4, 0, 3], [-7, -4, 0], [-5, -1, 2]] // prettier-ignore
/** Which note of the chord each step of a bar plays, in two bars that take turns. */
const FIGURES = [[0, null, 1, 2, null, 1, 2, null], [2, null, 1, 0, null, 1, null, 0]] // prettier-ignore

/** Plays one step of the thinking music, and returns the seconds until the next. */
export function playStep(audio: AudioContext, step: number, at: number, isHurried: boolean): number {
  const [bar, beat] = [Math.floor(step / STEPS_IN_BAR), step % STEPS_IN_BAR]
  const chord = CHORDS[bar % CHORDS.length] ?? []
  const [root = 0, , fifth = 0] = chord
  const note = chord[FIGURES[bar % FIGURES.length]?.[beat] ?? -1]
  if (beat % 2 === 0) strike(audio, (beat % 4 === 0 ? root : fifth - 12) - 12, at, BASS)
  else strike(audio, 43, at, TAP)
  if (beat % (isHurried ? 2 : 4) === 0) strike(audio, -19, at, DRUM)
  if (note !== undefined) strike(audio, note + (isHurried ? 12 : 0), at, BELL)
  return isHurried ? 0.17 : 0.25
}

type Phrase = [seconds: number, notes: number[], voice: Voice][]

const roll = (from: number, beats: number): Phrase =>
  Array.from({ length: beats }, (_, beat) => [
    from + beat * 0.07,
    [-12],
    { ...DRUM, volume: 0.04 + beat / 200 },
  ])

// prettier-ignore
const JINGLES = {
  welcome: [[0, [-9, -2], HORN], [0.2, [-9, -2], HORN], [0.4, [-5, 3], HORN], [0.8, [-2, 7], HORN], [1.2, [-9, 3, 10], HORN]],
  count: [[0, [-9, 3], HORN]],
  finale: [...roll(0.2, 21), [1.7, [-9, 3, 7], HORN], [1.9, [-9, 3, 7], HORN], [2.1, [-4, 8, 12], HORN], [2.5, [-9, 10, 15], { ...HORN, ring: 2 }]],
} satisfies Record<string, Phrase>

export type Jingle = keyof typeof JINGLES

export function playJingle(audio: AudioContext, name: Jingle): void {
  const phrase: Phrase = JINGLES[name]
  for (const [seconds, notes, voice] of phrase)
    for (const note of notes) strike(audio, note, audio.currentTime + seconds, voice)
}
