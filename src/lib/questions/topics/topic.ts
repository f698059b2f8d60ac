import type { PictureName } from '@generated/pictures'
import type { Random } from '@/lib/arcade/game/random'
import type { Color } from '@/lib/players/looks'
import type { Drawing } from '../drawing'
import type { NewQuestion } from '../question'
import type { TopicOptions } from '../source'

export interface WrongChoice {
  text: string
  /** Its size, on the same scale as the answer's. */
  value: number
  /** What the child has done, for a teacher's report, such as "Took the smaller digit from the larger". */
  mistake: string
  /** A near miss, offered only where there are too few other mistakes on its side of the answer. */
  isSlip?: boolean
  /** The mistake that the question is there to catch, so it is always offered. */
  isCrux?: boolean
}

/** One question of a topic, before it is known whether it is answered by choosing or by typing. */
export interface Problem extends Pick<
  NewQuestion,
  'drawing' | 'marking' | 'dictation' | 'isSpoken' | 'promptLanguage'
> {
  /** One of its topic's `skills`. */
  skill: string
  prompt: string
  /** Without the unit of its `marking`, as are the wrong choices. */
  answer: string
  value: number
  /** More may be given than are shown. Any that equals the answer or another in value is left out. */
  wrong: WrongChoice[]
  /** With it, the choices are drawings. */
  drawChoice?(value: number): Drawing
  /** A `number`, which is the default, can be typed or chosen. A `text` is always typed. */
  typedAs?: 'number' | 'text' | 'never'
  explanation: NonNullable<NewQuestion['explanation']>
  fact?: string
}

export type Ask = (random: Random, options: TopicOptions) => Problem

export interface Level {
  name: string
  /** Its name once tables are chosen. A level without one then asks the same as the first. */
  nameWithTables?: string
  /** The age at which children usually meet it. */
  age: number
  /** What the number pad has besides digits, for every question of the level. */
  padKeys?: NewQuestion['padKeys']
  ask: Ask
}

export interface Topic {
  title: string
  picture: PictureName
  color: Color
  /** What it can be told besides a level. */
  takes?: keyof TopicOptions
  /** By id, in teaching order. An id is stored with each answer, so it is never changed or used again. */
  skills: Record<string, string>
  /** From the easiest. A level's number is stored in settings, so a new one goes at the end. */
  levels: readonly Level[]
}

export function oneOf(...asks: Ask[]): Ask {
  return (random, options) => random.pick(asks)(random, options)
}

export function drawUntil<Drawn>(draw: () => Drawn, suits: (drawn: Drawn) => boolean): Drawn {
  for (;;) {
    const drawn = draw()
    if (suits(drawn)) return drawn
  }
}

export function listOf<Item>(length: number, itemAt: (index: number) => Item): Item[] {
  return Array.from({ length }, (_, index) => itemAt(index))
}
