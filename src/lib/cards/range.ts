import { LIMITS } from '@/lib/arcade/protocol/limits'
import { westernDigits } from '@/lib/language/digits'
import { phrase } from '@/lib/language/phrase'
import { quoted } from './options'

const LARGEST = 999_999_999
const EXAMPLE = phrase('Write whole numbers and spans, as in 0-9,20,50.')

/** The numbers of a range such as `0-9,20`, as typed, or a sentence on what is wrong with it. */
export function readRange(range: string): number[] | string {
  const text = westernDigits(range)
    .replace(/[،、，]/g, ',')
    .replace(/(\d)\s+(?=\d)/g, '$1,')
    .replace(/\s/g, '')
    .replace(/[–—]/g, '-')
  if (!text) return phrase('It is empty. {example}', { example: EXAMPLE })
  if (/\d,0\d\d\b/.test(text))
    return phrase('A comma starts another card. So does a space. Write 1000, not 1,000 or 1 000.')
  const spans: { from: number; length: number }[] = []
  for (const part of text.split(',')) {
    if (!part) return phrase('A comma lacks a number beside it. {example}', { example: EXAMPLE })
    const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(part) ?? []
    if (!first)
      return phrase('{quoted} is not a whole number or a span. {example}', {
        quoted: quoted(part),
        example: EXAMPLE,
      })
    const [from, to] = [Number(first), Number(last)]
    if (Math.max(from, to) > LARGEST)
      return phrase('{quoted} goes past {largest}, the largest number.', {
        quoted: quoted(part),
        largest: LARGEST,
      })
    if (from > to)
      return phrase('{quoted} runs backwards. Write {to}-{from}.', { quoted: quoted(part), to, from })
    spans.push({ from, length: to - from + 1 })
  }
  const count = spans.reduce((sum, { length }) => sum + length, 0)
  if (count > LIMITS.cardsPerPdf)
    return phrase('That makes {count} cards, and the most is {cardsPerPdf}.', {
      count,
      cardsPerPdf: LIMITS.cardsPerPdf,
    })
  return spans.flatMap(({ from, length }) => Array.from({ length }, (_, step) => from + step))
}
