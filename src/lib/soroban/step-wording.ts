import { placeName } from './description'
import type { BeadStep } from './steps'

export const signed = (amount: number): string => `${amount < 0 ? '−' : '+'}${Math.abs(amount)}`

/** A term as it stands in a sum: the first has no plus. */
export function writeTerm(term: number, index: number): string {
  return index === 0 && term >= 0 ? String(term) : `${term < 0 ? '−' : '+'} ${Math.abs(term)}`
}

export const writeSum = (terms: readonly number[]): string => terms.map(writeTerm).join(' ')

export function saySum(terms: readonly number[]): string {
  return terms
    .map((term, index) => (index === 0 ? term : `${term < 0 ? 'minus' : 'plus'} ${Math.abs(term)}`))
    .join(', ')
}

/** What the finger does. */
export function describeStep({ amount, place }: BeadStep): string {
  const count = Math.abs(amount) / 10 ** place
  const where = place === 0 ? '' : ` in the ${placeName(place)}`
  if (count === 5) return `${amount > 0 ? 'Bring the five-bead down' : 'Lift the five-bead up'}${where}.`
  const beads = `${count} one-bead${count > 1 ? 's' : ''}`
  return `${amount > 0 ? `Push ${beads} up` : `Pull ${beads} down`}${where}.`
}

/** Why it does so. */
export function explainStep({ goal, rule }: BeadStep): string {
  if (rule === 'direct') return goal > 0 ? `Add ${goal}` : `Take away ${-goal}`
  const friend = rule === 'five' ? 5 : 10
  const whole = Math.sign(goal) * friend * 10 ** (String(Math.abs(goal)).length - 1)
  return `Friends of ${friend}: ${signed(goal)} is ${signed(whole)} ${signed(goal - whole)}`
}
