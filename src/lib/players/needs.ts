/** What follows a player into every game, on any device. */
export const NEEDS = ['read-aloud', 'larger-text', 'less-motion', 'no-sound', 'extra-time'] as const
export type Need = (typeof NEEDS)[number]
