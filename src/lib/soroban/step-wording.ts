import { phrase } from '@/lib/language/phrase'
import { t } from '@/lib/language/words'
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
    .map((term, index) =>
      index === 0 ? term : term < 0 ? t('minus {size}', { size: -term }) : t('plus {size}', { size: term }),
    )
    .join(', ')
}

/** What the finger does. */
export function describeStep({ amount, place }: BeadStep): string {
  const count = Math.abs(amount) / 10 ** place
  const values = { count, column: placeName(place) }
  const isUp = amount > 0 !== (count === 5)
  if (count === 5 && place === 0)
    return isUp ? phrase('Lift the five-bead up.') : phrase('Bring the five-bead down.')
  if (count === 5)
    return isUp
      ? phrase('Lift the five-bead up in the {column}.', values)
      : phrase('Bring the five-bead down in the {column}.', values)
  if (place === 0)
    return isUp
      ? phrase('Push {count, plural, one {# one-bead} other {# one-beads}} up.', values)
      : phrase('Pull {count, plural, one {# one-bead} other {# one-beads}} down.', values)
  return isUp
    ? phrase('Push {count, plural, one {# one-bead} other {# one-beads}} up in the {column}.', values)
    : phrase('Pull {count, plural, one {# one-bead} other {# one-beads}} down in the {column}.', values)
}

/** Why it does so. */
export function explainStep({ goal, rule }: BeadStep): string {
  if (rule === 'direct')
    return goal > 0 ? phrase('Add {goal}', { goal }) : phrase('Take away {goal}', { goal: -goal })
  const friend = rule === 'five' ? 5 : 10
  const whole = Math.sign(goal) * friend * 10 ** (String(Math.abs(goal)).length - 1)
  return phrase('Friends of {friend}: {goal} is {parts}', {
    friend,
    goal: signed(goal),
    parts: `${signed(whole)} ${signed(goal - whole)}`,
  })
}
