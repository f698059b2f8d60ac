import { phrase } from '@/lib/language/phrase'
import { placeName } from '@/lib/soroban/description'
import { digitsOf } from '@/lib/soroban/digits'
import { listOf } from './topic'

export const digitAt = (value: number, place: number): number => Math.floor(value / 10 ** place) % 10

/** The number that has these amounts in its columns, from the ones. */
export const fromColumns = (amounts: number[]): number =>
  amounts.reduce((total, amount, place) => total + amount * 10 ** place, 0)

/** What comes of working each column by itself. */
export function byColumns(a: number, b: number, work: (top: number, bottom: number) => number): number {
  return fromColumns(
    listOf(String(Math.max(a, b)).length, (place) => work(digitAt(a, place), digitAt(b, place))),
  )
}

/** The column on the left has nowhere to carry to, so it is written in full. */
export function withoutCarries(a: number, b: number): number {
  const left = 10 ** (String(Math.max(a, b)).length - 1)
  const rest = byColumns(a % left, b % left, (top, bottom) => (top + bottom) % 10)
  return (Math.floor(a / left) + Math.floor(b / left)) * left + rest
}

export const smallerFromLarger = (a: number, b: number): number =>
  byColumns(a, b, (top, bottom) => Math.abs(top - bottom))

/** 305 is 300 and 5. */
export function placeParts(value: number): number[] {
  return digitsOf(value)
    .map((digit, place) => digit * 10 ** place)
    .filter(Boolean)
    .reverse()
}

export const reversed = (value: number): number => fromColumns(digitsOf(value).reverse())

export function columnAddition(a: number, b: number): string {
  const lines = listOf(String(Math.max(a, b)).length, (place) => {
    const isCarriedInto = (a % 10 ** place) + (b % 10 ** place) >= 10 ** place
    const terms = [digitAt(a, place), digitAt(b, place), ...(isCarriedInto ? [1] : [])]
    const total = terms.reduce((sum, term) => sum + term)
    const values = { column: placeName(place), sum: terms.join(' + '), total }
    return total > 9
      ? phrase('In the {column}, {sum} = {total}, so carry 1.', values)
      : phrase('In the {column}, {sum} = {total}.', values)
  })
  return [...lines, `${a} + ${b} = ${a + b}`].join('\n')
}

export function columnSubtraction(a: number, b: number): string {
  const borrowsFor = (place: number): boolean => a % 10 ** (place + 1) < b % 10 ** (place + 1)
  const lines = listOf(String(a).length, (place) => {
    const [bottom, left] = [digitAt(b, place), digitAt(a - b, place)]
    const values = { column: placeName(place), top: bottom + left, bottom, left }
    if (place > 0 && borrowsFor(place - 1))
      return borrowsFor(place)
        ? phrase(
            'In the {column}, 1 has gone in the exchange. Exchange again to make {top} − {bottom} = {left}.',
            values,
          )
        : phrase('In the {column}, 1 has gone in the exchange, so {top} − {bottom} = {left}.', values)
    return borrowsFor(place)
      ? phrase('In the {column}, exchange to make {top} − {bottom} = {left}.', values)
      : phrase('In the {column}, {top} − {bottom} = {left}.', values)
  })
  return [...lines, `${a} − ${b} = ${a - b}`].join('\n')
}
