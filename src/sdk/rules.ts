// The half of the SDK that a game's rules may import. It has no React, so it runs on the server too.
export * as z from './zod'
export type { PictureName } from '@generated/pictures'
export type { GameManifest } from '@/lib/arcade/engine/manifest'
export type { Random } from '@/lib/arcade/engine/random'
export { percentage, rankPlayers, shareOutcome } from '@/lib/arcade/engine/result'
export type { GameResult, Outcome, PlayerResult, Score } from '@/lib/arcade/engine/result'
export { firstPlayer, forEachPlayer, isInGame, isPresent, nextPlayer, seatOf } from '@/lib/arcade/engine/seat'
export type { BotLevel, Seat } from '@/lib/arcade/engine/seat'
export type { DrawContext, NoteContext, Supplier } from '@/lib/arcade/engine/supplier'
export { turnSettings } from '@/lib/arcade/engine/turns'
export { defineValidator, ignore, noData, refuse } from '@/lib/arcade/engine/validator'
export type {
  BotContext,
  BotMove,
  MoveContext,
  ReadContext,
  RulesContext,
  Verdict,
  Viewer,
} from '@/lib/arcade/engine/validator'
export { perPlayer } from '@/lib/arcade/game/settings'
export { counted } from '@/lib/plural'
export { describeBeads } from '@/lib/soroban/description'
export { digitsOf } from '@/lib/soroban/digits'
export { describeStep, explainStep, writeSum, writeTerm } from '@/lib/soroban/step-wording'
export { columnsFor, stepsOf, totalOf } from '@/lib/soroban/steps'
export type { BeadStep } from '@/lib/soroban/steps'
export { listed } from './listed'
export { starsFor } from './stars'
