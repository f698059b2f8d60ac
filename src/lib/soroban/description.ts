import { phrase } from '@/lib/language/phrase'

const PLACE_NAMES = [
  phrase('ones'),
  phrase('tens'),
  phrase('hundreds'),
  phrase('thousands'),
  phrase('ten thousands'),
  phrase('hundred thousands'),
  phrase('millions'),
  phrase('ten millions'),
  phrase('hundred millions'),
  phrase('billions'),
  phrase('ten billions'),
  phrase('hundred billions'),
  phrase('trillions'),
  phrase('ten trillions'),
  phrase('hundred trillions'),
]

export function placeName(place: number): string {
  return PLACE_NAMES[place] ?? phrase('column {number}', { number: place + 1 })
}

export function describeColumn(digit: number): string {
  const earth = digit % 5
  if (earth === 0) return digit === 0 ? phrase('empty') : phrase('five-bead')
  return digit > 5
    ? phrase('five-bead and {earth, plural, one {# one-bead} other {# one-beads}}', { earth })
    : phrase('{earth, plural, one {# one-bead} other {# one-beads}}', { earth })
}

/** The beads in words, from the left. It never says the value, since reading that may be the task. */
export function describeBeads(digits: readonly number[]): string {
  return digits
    .map((digit, place) => `${placeName(place)}: ${describeColumn(digit)}`)
    .reverse()
    .join('; ')
}
