import type { Random } from '@/lib/arcade/game/random'
import { phrase } from '@/lib/language/phrase'
import { type Problem, type WrongChoice } from './topic'

const WRONG_CHOICES = 3

export type Answers = Pick<Problem, 'answer' | 'value' | 'wrong' | 'marking'>

/** By what the child has done. Where two give the same answer, the first names it. */
export type Mistakes = Record<string, number | false | number[]>

export interface Writing {
  write?(value: number): string
  unit?: string
  /** No choice lies outside these. */
  least?: number
  most?: number
  /** What a near miss is called, and how far from the answer it may be. */
  slip?: string
  slipsBy?: number[]
  /** The mistake to offer always. It must fall on either side of the answer, or it would give its place away. */
  crux?: string
}

export const writeNumber = (value: number): string => String(value).replace('-', '−')

/** Values are whole, so that they are exact: a topic counts in pence, minutes or thousandths, and says how to write them. */
export function answers(value: number, mistakes: Mistakes, writing: Writing = {}): Answers {
  const { write = writeNumber, unit, least = 0, most = Infinity } = writing
  const { slip = phrase('Miscounted'), slipsBy = [1, 2, 3], crux } = writing
  const wrong = [
    ...Object.entries(mistakes).flatMap(([mistake, made]) =>
      made === false ? [] : [made].flat().map((each) => ({ value: each, mistake, isCrux: mistake === crux })),
    ),
    ...slipsBy
      .flatMap((by) => around(value, by))
      .map((each) => ({ value: each, mistake: slip, isSlip: true })),
  ]
    .filter((choice) => Number.isInteger(choice.value) && choice.value >= least && choice.value <= most)
    .map((choice) => ({ ...choice, text: write(choice.value) }))
  return { answer: write(value), value, wrong, ...(unit && { marking: { unit } }) }
}

export const around = (value: number, by: number): number[] => [value - by, value + by]

/** Asks for the largest or the smallest of four. `mistakeIn` says what a child who picks another has done. */
export function extremeOf<Item extends { text: string; value: number }>(
  items: Item[],
  wantsLargest: boolean,
  mistakeIn: (picked: Item, right: Item) => string,
): Answers & Pick<Problem, 'prompt'> {
  const right = items.reduce((best, item) => (item.value > best.value === wantsLargest ? item : best))
  const list = items.map(({ text }) => text).join(', ')
  return {
    prompt: wantsLargest
      ? phrase('Which is the largest? {list}', { list })
      : phrase('Which is the smallest? {list}', { list }),
    answer: right.text,
    value: right.value,
    wrong: items.map((item) => ({ text: item.text, value: item.value, mistake: mistakeIn(item, right) })),
  }
}

export function differentMistakes({ value, wrong }: Answers): WrongChoice[] {
  const seen = new Set([value])
  return wrong.filter((choice) => !seen.has(choice.value) && seen.add(choice.value))
}

/** How many lie below the answer is drawn first, so that it is as often the smallest or the largest as in between. */
export function fairChoices(problem: Answers, random: Random): WrongChoice[] {
  const rank = ({ isCrux, isSlip }: WrongChoice): number => (isCrux ? 0 : isSlip ? 2 : 1)
  const known = random.shuffle(differentMistakes(problem)).sort((a, b) => rank(a) - rank(b))
  const below = known.filter(({ value }) => value < problem.value)
  const above = known.filter(({ value }) => value > problem.value)
  const drawn = random.int(0, WRONG_CHOICES)
  const losesCrux = (drawn === 0 && below[0]?.isCrux) || (drawn === WRONG_CHOICES && above[0]?.isCrux)
  const wanted = losesCrux ? WRONG_CHOICES - drawn : drawn
  const count = Math.min(below.length, Math.max(WRONG_CHOICES - above.length, wanted))
  return [...below.slice(0, count), ...above.slice(0, WRONG_CHOICES - count)]
}
