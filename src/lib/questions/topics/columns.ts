import { placeName } from '@/lib/soroban/description'
import { digitsOf } from '@/lib/soroban/digits'
import { listOf, say } from './topic'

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
      ? say('In the {column}, {sum} = {total}, so carry 1.', values)
      : say('In the {column}, {sum} = {total}.', values)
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
        ? say('The {column} gave 1 away and exchange too: {top} − {bottom} = {left}.', values)
        : say('The {column} gave 1 away: {top} − {bottom} = {left}.', values)
    return borrowsFor(place)
      ? say('In the {column}, exchange to make {top} − {bottom} = {left}.', values)
      : say('In the {column}, {top} − {bottom} = {left}.', values)
  })
  return [...lines, `${a} − ${b} = ${a - b}`].join('\n')
}
