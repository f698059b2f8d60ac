import type { GameRules } from '@/lib/arcade/game/manifest'

/** Every game's rules, for the server. Pages load a game through game-registry.ts instead. */
export const validators = {
  matching: await import('@/arcade-games/matching/Supplier'),
  'card-sorting': await import('@/arcade-games/card-sorting/Validator'),
  'memory-quiz': await import('@/arcade-games/memory-quiz/Validator'),
  'number-guesser': await import('@/arcade-games/number-guesser/Validator'),
  'complement-race': await import('@/arcade-games/complement-race/Supplier'),
  'abacus-lesson': await import('@/arcade-games/abacus-lesson/Validator'),
  quiz: await import('@/arcade-games/quiz/Supplier'),
  'know-your-world': await import('@/arcade-games/know-your-world/Validator'),
  vocabulary: await import('@/arcade-games/vocabulary/Supplier'),
  rithmomachia: await import('@/arcade-games/rithmomachia/Validator'),
  automatafl: await import('@/arcade-games/automatafl/Validator'),
  'tug-of-war': await import('@/arcade-games/tug-of-war/Supplier'),
  huddle: await import('@/arcade-games/huddle/Supplier'),
  'market-day': await import('@/arcade-games/market-day/Supplier'),
  'lantern-keep': await import('@/arcade-games/lantern-keep/Supplier'),
} satisfies Record<string, GameRules>

export type GameName = keyof typeof validators
