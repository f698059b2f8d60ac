import type { Game } from '@/components/session/define-game'
import type { GameName } from './validators'

/** Every game's screens. A game's code is fetched when it is first opened. */
export const games: Record<GameName, () => Promise<{ game: Game }>> = {
  matching: () => import('@/arcade-games/matching'),
  'card-sorting': () => import('@/arcade-games/card-sorting'),
  'memory-quiz': () => import('@/arcade-games/memory-quiz'),
  'number-guesser': () => import('@/arcade-games/number-guesser'),
  'complement-race': () => import('@/arcade-games/complement-race'),
  'abacus-lesson': () => import('@/arcade-games/abacus-lesson'),
  quiz: () => import('@/arcade-games/quiz'),
  'know-your-world': () => import('@/arcade-games/know-your-world'),
  vocabulary: () => import('@/arcade-games/vocabulary'),
  rithmomachia: () => import('@/arcade-games/rithmomachia'),
  automatafl: () => import('@/arcade-games/automatafl'),
  'tug-of-war': () => import('@/arcade-games/tug-of-war'),
  huddle: () => import('@/arcade-games/huddle'),
  'market-day': () => import('@/arcade-games/market-day'),
  'lantern-keep': () => import('@/arcade-games/lantern-keep'),
}

/** Games that only declare their schemas, and never read one or `defaultConfig` on a screen. Their rooms load no zod. */
export const playsWithoutZod: GameName[] = [
  'matching',
  'card-sorting',
  'memory-quiz',
  'number-guesser',
  'abacus-lesson',
  'know-your-world',
  'rithmomachia',
  'automatafl',
]
