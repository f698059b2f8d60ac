import { phrase } from 'abacade/sdk'

const CHEERS = [
  { from: 5, word: phrase('Legendary'), picture: 'crown', color: 'gold' },
  { from: 3, word: phrase('Epic'), picture: 'fire', color: 'orange' },
  { from: 2, word: phrase('Great'), picture: 'glowing-star', color: 'green' },
] as const

export type Cheer = (typeof CHEERS)[number]

export function cheerFor(streak: number): Cheer | undefined {
  return CHEERS.find(({ from }) => streak >= from)
}
