import type { PictureName } from '@generated/pictures'
import type { Random } from '@/lib/arcade/game/random'
import type { Color } from '@/lib/players/looks'
import type { Drawing } from '../drawing'
import type { NewQuestion } from '../question'
import type { TopicOptions } from '../source'

export interface WrongChoice {
  text: string
  /** What the child has done, for a teacher's report, such as "Took the smaller digit from the larger". */
  mistake: string
  drawing?: Drawing
}

/** One question of a topic, before it is known whether it is answered by choosing or by typing. */
export interface Problem extends Pick<NewQuestion, 'drawing' | 'marking' | 'dictation' | 'isSpoken'> {
  /** One of its topic's `skills`. */
  skill: string
  prompt: string
  answer: string
  /** With it, the choices are drawings, and their texts are what a screen reader says. */
  answerDrawing?: Drawing
  /** More may be given than are shown. Any that equals the answer or another in value is left out. */
  wrong: WrongChoice[]
  /** How it can be typed: as a `number` unless this says otherwise. */
  typedAs?: 'number' | 'text' | 'never'
  explanation: NonNullable<NewQuestion['explanation']>
  fact?: string
}

export interface Level {
  name: string
  /** The age at which children usually meet it. */
  age: number
  /** What the number pad has besides digits, for every question of the level. */
  padKeys?: NewQuestion['padKeys']
  ask(random: Random, options: TopicOptions): Problem
}

export interface Topic {
  title: string
  picture: PictureName
  color: Color
  /** By id, in teaching order. An id is stored with each answer, so it is never changed or used again. */
  skills: Record<string, string>
  /** From the easiest. A level's number is stored in settings, so a new one goes at the end. */
  levels: readonly Level[]
}

/** A whole sentence with its values put in, so that it can be translated as one. */
export function say(sentence: string, values: Record<string, string | number> = {}): string {
  return sentence.replace(/\{(\w+)\}/g, (_, name: string) => String(values[name]))
}
