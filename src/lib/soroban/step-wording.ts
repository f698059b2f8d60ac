import { phrase } from '@/lib/language/phrase'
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
  const where = place === 0 ? '' : ` ${phrase('in the {placeName}', { placeName: placeName(place) })}`
  if (count === 5)
    return `${amount > 0 ? phrase('Bring the five-bead down') : phrase('Lift the five-bead up')}${where}.`
  const beads = `${count} one-bead${count > 1 ? 's' : ''}`
  return `${amount > 0 ? phrase('Push {beads} up', { beads }) : phrase('Pull {beads} down', { beads })}${where}.`
}

/** Why it does so. */
export function explainStep({ goal, rule }: BeadStep): string {
  if (rule === 'direct')
    return goal > 0 ? phrase('Add {goal}', { goal }) : phrase('Take away {goal}', { goal: -goal })
  const friend = rule === 'five' ? 5 : 10
  const whole = Math.sign(goal) * friend * 10 ** (String(Math.abs(goal)).length - 1)
  return phrase('Friends of {friend}: {signed} is {signed2} {signed3}', {
    friend,
    signed: signed(goal),
    signed2: signed(whole),
    signed3: signed(goal - whole),
  })
}
