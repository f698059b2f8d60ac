import { phrase } from '@/lib/language/phrase'
import { lowered, raised } from '@/lib/notation/raised'

/** The ways in which a teacher makes the right answer stand out. */
/** They are named in remarks to whoever imports a file. */
export const EMPHASES = [
  phrase('bold'),
  phrase('underlined'),
  phrase('highlighted'),
  phrase('coloured'),
] as const
export type Emphasis = (typeof EMPHASES)[number]

/** A picture's bytes, or null for one that the file names but does not hold. */
export type Picture = Uint8Array | null

/** What a cell has besides its text. */
export interface Look {
  emphases: Emphasis[]
  pictures?: Picture[]
}

/** A stretch of text in one style. */
export interface Run {
  text: string
  emphases: Emphasis[]
}

/** Those that most of the text between two offsets has. */
export function emphasesOf(runs: Run[], from = 0, to = Infinity): Emphasis[] {
  const counts = new Map<Emphasis, number>()
  let [at, total] = [0, 0]
  for (const { text, emphases } of runs) {
    const { length } = text.slice(Math.max(from - at, 0), Math.max(to - at, 0)).replace(/\s/g, '')
    for (const emphasis of emphases) counts.set(emphasis, (counts.get(emphasis) ?? 0) + length)
    total += length
    at += text.length
  }
  return [...counts].flatMap(([emphasis, count]) => (count * 2 > total ? emphasis : []))
}

export const emphasesWhere = (flags: Partial<Record<Emphasis, unknown>>): Emphasis[] =>
  (Object.keys(flags) as Emphasis[]).filter((emphasis) => flags[emphasis])

/** Whether a colour such as FF00B050 or #00b050 is more than black, white or grey. */
export function isColourful(hex = ''): boolean {
  const channels = (/[\da-f]{6}$/i.exec(hex)?.[0].match(/../g) ?? ['0']).map((pair) => parseInt(pair, 16))
  return Math.max(...channels) - Math.min(...channels) > 16
}

/** By the name that Office and OpenDocument files give to its position. */
export const positioned = (text: string, position = ''): string =>
  /^(sup|[1-9])/.test(position) ? raised(text) : /^(sub|-)/.test(position) ? lowered(text) : text
