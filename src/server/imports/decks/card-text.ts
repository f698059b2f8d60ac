import { filled } from '@/lib/decks/deck'
import type { CardOptions } from '@/lib/decks/reading'
import type { CardSource } from './cards'
import { CSV_SEPARATORS, SAMPLE_ROWS, splitRows, type TextRow } from './records'

/** In a tie the earlier wins: the later are likelier to be part of a text. */
const USUAL = ['\t', ' - ', ' – ', ' — ', ' = ', ';', '|', ' : ', ',']
const RARE = [': ', '=', ':']
const SIGNS = /[^\p{L}\p{M}\p{N}\s"'.,;()?!]{2,20}/gu
const SAMPLE_LENGTH = 20_000

/** The commonest runs of signs, such as "///" or "->". */
function ownSeparators(text: string): string[] {
  const counts = new Map<string, number>()
  for (const [run] of text.slice(0, SAMPLE_LENGTH).matchAll(SIGNS))
    counts.set(run, (counts.get(run) ?? 0) + 1)
  return [...counts]
    .sort(([, a], [, b]) => b - a)
    .slice(0, 2)
    .map(([run]) => run)
}

/** How many rows a separator splits, with a little more for those that it splits alike. */
function score(text: string, separator: string, ending?: string): number {
  const widths = splitRows(text, { separator, ending, isSample: true })
    .filter(({ cells }) => filled(cells).length > 1)
    .map(({ cells }) => cells.length)
  const alike = Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length))
  // Nobody types a tab inside a term.
  return (widths.length + alike / 4) * (separator === '\t' ? 2 : 1)
}

export function likeliestSeparator(text: string, ending?: string): string {
  const own = ownSeparators(text)
  // Signs such as "++" or "</" may be on every line, so they have to do better than the usual ones, unless they are long.
  const long = own.filter((run) => run.length > 2 && /^(.)\1+$/.test(run) && !run.startsWith('_'))
  const candidates = [...long, ...USUAL, ...own, ...RARE].filter((separator) => separator !== ending)
  const scores = candidates.map((separator) => score(text, separator, ending))
  const best = Math.max(...scores)
  return (best > 0 && candidates[scores.indexOf(best)]) || '\t'
}

/** A text of one line may be many cards, if some mark cuts it into pieces that all have two sides. */
function likeliestEnding(text: string, betweenSides: string | undefined): string | undefined {
  if (text.trim().includes('\n')) return undefined
  return [';', ...ownSeparators(text).reverse()].find((ending) => {
    const pieces = filled(text.split(ending, SAMPLE_ROWS))
    const separator = betweenSides ?? likeliestSeparator(text, ending)
    return pieces.length > 1 && pieces.every((piece) => piece.includes(separator))
  })
}

/** Quizlet quotes nothing, so marks count only where a spreadsheet would have had to write them. */
function isQuoted(rows: TextRow[], separator: string): boolean {
  if (!CSV_SEPARATORS.includes(separator)) return false
  const quoted = rows.flatMap((row) => row.quoted)
  const bare = rows.flatMap(({ cells, quoted }) => filled(cells.filter((cell) => !quoted.includes(cell))))
  if (separator !== '\t') return true
  const swallowsRows = quoted.some((cell) => cell.includes('\t') && cell.includes('\n'))
  if (swallowsRows || bare.some((cell) => cell.startsWith('"'))) return false
  const isForCommas =
    quoted.length > 1 &&
    quoted.every((cell) => cell.includes(',')) &&
    !bare.some((cell) => cell.includes(','))
  return isForCommas || bare.length < rows.length / 2 || quoted.some((cell) => /["\n\t]/.test(cell))
}

/** A spreadsheet that saves such a list puts quotation marks round some whole lines. */
function unwrapped(text: string, separator: string): string {
  return text.replace(/^"((?:[^"\n]|""){1,5000})"$/gm, (line, inner: string) =>
    inner.includes(separator) ? inner.replaceAll('""', '"') : line,
  )
}

/** A comma in an answer is followed by a space, and is not on nearly every line. */
function hasColumns(rows: TextRow[], separator: string): boolean {
  if (!CSV_SEPARATORS.includes(separator)) return false
  const paired = rows.filter(({ cells }) => filled(cells).length > 1)
  const wide = paired.filter(({ cells: [, , third] }) => third !== undefined && !third.startsWith(' '))
  return separator === '\t' || wide.length > paired.length * 0.8
}

function twoSides([prompt = '', ...rest]: string[], separator: string): string[] {
  return [prompt, rest.slice(0, rest.findLastIndex((cell) => cell.trim()) + 1).join(separator)]
}

/** Cards as Quizlet exports them, or as people type them. */
export function splitCards(written: string, { betweenSides, betweenCards }: CardOptions): CardSource {
  const ending = betweenCards ?? likeliestEnding(written, betweenSides)
  const separator = betweenSides ?? likeliestSeparator(written, ending)
  const text = CSV_SEPARATORS.includes(separator) ? written : unwrapped(written, separator)
  const parsed = splitRows(text, { separator, ending })
  const rows = isQuoted(parsed, separator) ? parsed : splitRows(text, { separator, ending, hasQuotes: false })
  const isTable = hasColumns(rows, separator)
  return {
    format: ending || separator === '\t' || ![...USUAL, ...RARE].includes(separator) ? 'quizlet' : 'list',
    unit: ending ? 'Card' : 'Line',
    rows: rows.map(({ number, line, cells }) => ({
      number: ending ? number : line,
      cells: isTable ? cells : twoSides(cells, separator),
    })),
  }
}
