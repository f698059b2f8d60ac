export type Sign = '+' | '-'

export interface Problem {
  a: number
  b: number
  operator: Sign
}

export const answerOf = ({ a, b, operator }: Problem): number => (operator === '+' ? a + b : a - b)

/** Of the longer operand. */
export const digitsOf = ({ a, b }: Problem): number => String(Math.max(a, b)).length

/** The columns that carry or borrow, counting what comes in from the right. The ones are 0. */
export function regroupingPlaces({ a, b, operator }: Problem): number[] {
  const places: number[] = []
  for (let place = 0, unit = 10; unit <= Math.max(a, b) * 10; place++, unit *= 10) {
    const [top, bottom] = [a % unit, b % unit]
    if (operator === '+' ? top + bottom >= unit : top < bottom) places.push(place)
  }
  return places
}

export const PRINTED_SIGN: Record<Sign, string> = { '+': '+', '-': '−' }
