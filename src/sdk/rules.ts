// The half of the SDK that a game's rules may import. It has no React, so it runs on the server too.
export * as z from './zod'
export type { PictureName } from '@generated/pictures'
export type { GameManifest } from '@/lib/arcade/game/manifest'
export type { Random } from '@/lib/arcade/game/random'
export { percentage, rankPlayers, shareOutcome } from '@/lib/arcade/game/result'
export type { GameResult, Outcome, PlayerResult, Score } from '@/lib/arcade/game/result'
export { firstPlayer, forEachPlayer, isInGame, isPresent, nextPlayer, seatOf } from '@/lib/arcade/game/seat'
export type { BotLevel, Seat } from '@/lib/arcade/game/seat'
export type { DrawContext, NoteContext, Supplier } from '@/lib/arcade/game/supplier'
export { turnSettings } from '@/lib/arcade/game/turn-settings'
export { defineValidator, ignore, noData, refuse } from '@/lib/arcade/game/validator'
export type {
  BotContext,
  BotMove,
  MoveContext,
  ReadContext,
  RulesContext,
  Verdict,
  Viewer,
} from '@/lib/arcade/game/validator'
export { perPlayer } from '@/lib/arcade/game/settings'
export { counted } from '@/lib/plural'
export { describeBeads } from '@/lib/soroban/description'
export { digitsOf } from '@/lib/soroban/digits'
export { describeStep, explainStep, writeSum, writeTerm } from '@/lib/soroban/step-wording'
export { columnsFor, stepsOf, totalOf } from '@/lib/soroban/steps'
export type { BeadStep } from '@/lib/soroban/steps'
export { listed } from '@/lib/listed'
export { starsFor } from '@/lib/arcade/game/stars'
export { phrase } from '@/lib/language/phrase'
