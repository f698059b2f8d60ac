import { phrase } from '@/lib/language/phrase'

const GROUPS = ['thousands', 'millions', 'billions', 'trillions']
const PLACE_NAMES = [
  'ones',
  'tens',
  'hundreds',
  ...GROUPS.flatMap((group) => [
    group,
    phrase('ten {group}', { group }),
    phrase('hundred {group}', { group }),
  ]),
]

export function placeName(place: number): string {
  return PLACE_NAMES[place] ?? phrase('column {number}', { number: place + 1 })
}

export function describeColumn(digit: number): string {
  const earth = digit % 5
  const parts = [digit >= 5 && 'five-bead', earth > 0 && `${earth} one-bead${earth > 1 ? 's' : ''}`]
  return parts.filter(Boolean).join(' and ') || 'empty'
}

/** The beads in words, from the left. It never says the value, since reading that may be the task. */
export function describeBeads(digits: readonly number[]): string {
  return digits
    .map((digit, place) => `${placeName(place)}: ${describeColumn(digit)}`)
    .reverse()
    .join('; ')
}
