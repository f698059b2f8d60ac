// The half of the SDK that a game's rules may import. It has no React, so it runs on the server too.
export * as z from './zod'
export type { GameManifest } from '../engine/manifest'
export type { Random } from '../engine/random'
export { percentage, rankPlayers, shareOutcome } from '../engine/result'
export type { GameResult, Outcome, PlayerResult, Score } from '../engine/result'
export { firstPlayer, forEachPlayer, isInGame, isPresent, nextPlayer, seatOf } from '../engine/seat'
export type { BotLevel, Seat } from '../engine/seat'
export type { DrawContext, NoteContext, Supplier } from '../engine/supplier'
export { turnSettings } from '../engine/turns'
export { defineValidator, ignore, noData, refuse } from '../engine/validator'
export type {
  BotContext,
  BotMove,
  MoveContext,
  ReadContext,
  RulesContext,
  Verdict,
  Viewer,
} from '../engine/validator'
export { perPlayer } from './settings'
export { counted } from '@/lib/plural'
export { describeBeads } from '@/lib/soroban/description'
export { digitsOf } from '@/lib/soroban/digits'
export { describeStep, explainStep, writeSum, writeTerm } from '@/lib/soroban/step-wording'
export { columnsFor, stepsOf, totalOf } from '@/lib/soroban/steps'
export type { BeadStep } from '@/lib/soroban/steps'
