import { LIMITS } from '@/lib/arcade/protocol/limits'
import { quoted } from './options'

const LARGEST = 999_999_999
const EXAMPLE = 'Write whole numbers and spans, as in 0-9,20,50.'

/** The numbers of a range such as `0-9,20`, as typed, or a sentence on what is wrong with it. */
export function readRange(range: string): number[] | string {
  const text = range
    .replace(/(\d)\s+(?=\d)/g, '$1,')
    .replace(/\s/g, '')
    .replace(/[–—]/g, '-')
  if (!text) return `It is empty. ${EXAMPLE}`
  if (/\d,0\d\d\b/.test(text))
    return 'A comma starts another card. So does a space. Write 1000, not 1,000 or 1 000.'
  const spans: { from: number; length: number }[] = []
  for (const part of text.split(',')) {
    if (!part) return `A comma lacks a number beside it. ${EXAMPLE}`
    const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(part) ?? []
    if (!first) return `${quoted(part)} is not a whole number or a span. ${EXAMPLE}`
    const [from, to] = [Number(first), Number(last)]
    if (Math.max(from, to) > LARGEST) return `${quoted(part)} goes past ${LARGEST}, the largest number.`
    if (from > to) return `${quoted(part)} runs backwards. Write ${to}-${from}.`
    spans.push({ from, length: to - from + 1 })
  }
  const count = spans.reduce((sum, { length }) => sum + length, 0)
  if (count > LIMITS.cardsPerPdf) return `That makes ${count} cards, and the most is ${LIMITS.cardsPerPdf}.`
  return spans.flatMap(({ from, length }) => Array.from({ length }, (_, step) => from + step))
}
