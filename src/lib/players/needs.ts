/** What follows a player into every game, on any device. */
export const NEEDS = [
  'read-aloud',
  'larger-text',
  'less-motion',
  'no-sound',
  'extra-time',
  'no-timer',
  'fewer-choices',
] as const
export type Need = (typeof NEEDS)[number]

/** A game that cannot do without its timer runs it slower. */
export const needsLonger = (needs: readonly Need[]): boolean =>
  needs.includes('extra-time') || needs.includes('no-timer')
