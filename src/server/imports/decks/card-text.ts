import { filled } from '@/lib/decks/deck'
import type { CardOptions } from '@/lib/decks/reading'
import { phrase } from '@/lib/language/phrase'
import type { Row } from '../tables/table'
import type { CardSource } from './cards'
import { CSV_SEPARATORS, rejoined, SAMPLE_ROWS, splitRows, type TextRow } from './records'

/** In a tie the earlier wins: the later are likelier to be part of a text. */
const USUAL = ['\t', ' - ', ' – ', ' — ', ' = ', ';', '|', ' : ', ',']
const RARE = [': ', '=', ':', '：', '，', '  ']
const DASH = /[ \u00a0][-–—][ \u00a0]/
const LIST_MARK = /^\s*(?:(\d+)[.)]|[•·*-])\s+/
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

/** A word processor lengthens some of a list's dashes and not others. */
function withEvenDashes(text: string, separator: string): string {
  if (!DASH.test(separator)) return text
  return text.replace(/.+/g, (line) => (line.includes(separator) ? line : line.replace(DASH, separator)))
}

/** Settles a tie such as "5 - 3,2" or "2 + 2 = ?,4": a dash between numbers is a minus, and people put a space after a comma. */
function weightOf([before = '', after = '']: string[], separator: string): number {
  const isInSum = /\d$/.test(before) && /^\d/.test(after)
  if (DASH.test(separator)) return isInSum ? 0.9 : 1
  const isDecimalMark = separator === ',' && isInSum
  return CSV_SEPARATORS.includes(separator) && /^\S/.test(after) && !isDecimalMark ? 1.05 : 1
}

/** How many rows a separator splits, with a little more for those that it splits alike. */
function score(text: string, separator: string, ending?: string): number {
  const sample = withEvenDashes(text.slice(0, SAMPLE_LENGTH), separator)
  const split = splitRows(sample, { separator, ending, isSample: true }).filter(
    ({ cells }) => filled(cells).length > 1,
  )
  const weight = split.reduce((sum, { cells }) => sum + weightOf(cells, separator), 0)
  const widths = split.map(({ cells }) => cells.length)
  const alike = Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length))
  // Nobody types a tab inside a term.
  return (weight + alike / 4) * (separator === '\t' ? 2 : 1)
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

/** Where its lines are not its cards, the mark that cuts a text into pieces that all start with two sides. */
function likeliestEnding(text: string, betweenSides: string | undefined): string | undefined {
  const piecesOf = (ending: string): string[] => filled(text.split(ending, SAMPLE_ROWS))
  const lines = piecesOf('\n')
  return [';', '\n\n', ...ownSeparators(text).reverse()].find((ending) => {
    const pieces = piecesOf(ending)
    if (pieces.length < 2) return false
    const separator = betweenSides ?? likeliestSeparator(text, ending)
    if (lines.length === 1) return pieces.every((piece) => piece.includes(separator))
    const isCard = (piece: string): boolean => {
      const [front = '', ...backs] = piece.split(separator)
      return backs.length === 1 && !/["\n]/.test(front) && !backs[0]?.startsWith('"')
    }
    return pieces.every(isCard) && !lines.every(isCard)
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

/** A comma in an answer is followed by a space, or stands in a number. */
function hasThirdCell(cells: string[], separator: string): boolean {
  const isInNumber =
    separator === ',' && cells.length === 3 && /^\D{0,3}\d+,\d+\D{0,3}$/.test(cells.slice(1).join())
  return !isInNumber && cells.slice(2).some((cell) => !cell.startsWith(' '))
}

function hasColumns(rows: TextRow[], separator: string): boolean {
  if (!CSV_SEPARATORS.includes(separator)) return false
  const paired = rows.filter(({ cells }) => filled(cells).length > 1)
  const isAllWide = paired.every(({ cells: [, , third = ' '] }) => !third.startsWith(' '))
  return (
    separator === '\t' ||
    isAllWide ||
    paired.filter(({ cells }) => hasThirdCell(cells, separator)).length * 2 > paired.length
  )
}

function toRow(
  { cells, quoted }: TextRow,
  separator: string,
  isTable: boolean,
): Omit<CardSource['rows'][number], 'number'> {
  const isSpaced = separator !== ',' || quoted.length > 0 || cells[1]?.startsWith(' ')
  if (isTable) return { cells: isSpaced ? cells : rejoined(cells) }
  const sides = twoSides(cells, separator)
  const isWide = CSV_SEPARATORS.includes(separator) && hasThirdCell(cells.filter(Boolean), separator)
  return {
    cells: sides,
    doubt: isWide
      ? phrase('It has more than two cells, and all but the first were read as its answer.')
      : undefined,
  }
}

function twoSides([prompt = '', ...rest]: string[], separator: string): string[] {
  return [prompt, rest.slice(0, rest.findLastIndex((cell) => cell.trim()) + 1).join(separator)]
}

/** Without its bullets, or the numbers that count its lines. */
function unlisted(rows: Row[]): Row[] {
  const paired = rows.filter(({ cells }) => filled(cells).length > 1)
  const isListed = paired.every(({ cells: [front = ''] }, at) => {
    const [mark, number] = LIST_MARK.exec(front) ?? []
    return mark && (!number || Number(number) === at + 1)
  })
  if (!isListed || paired.length < 2) return rows
  return rows.map(({ cells: [front = '', ...rest], ...row }) => ({
    ...row,
    cells: [front.replace(LIST_MARK, ''), ...rest],
  }))
}

/** Cards as Quizlet exports them, or as people type them. */
export function splitCards(written: string, { betweenSides, betweenCards }: CardOptions): CardSource {
  const ending = betweenCards ?? likeliestEnding(written, betweenSides)
  const separator = betweenSides ?? likeliestSeparator(written, ending)
  const text = CSV_SEPARATORS.includes(separator)
    ? written
    : withEvenDashes(unwrapped(written, separator), separator)
  const parsed = splitRows(text, { separator, ending })
  const rows = isQuoted(parsed, separator) ? parsed : splitRows(text, { separator, ending, hasQuotes: false })
  const isTable = hasColumns(rows, separator)
  const cards = rows.map((row) => ({
    number: ending ? row.number : row.line,
    ...toRow(row, separator, isTable),
  }))
  const isTyped = !ending && separator !== '\t' && [...USUAL, ...RARE].includes(separator)
  return {
    format: isTyped ? 'list' : 'quizlet',
    unit: ending ? phrase('Card') : phrase('Line'),
    rows: isTyped ? unlisted(cards) : cards,
  }
}
