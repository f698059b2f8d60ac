import type * as z from 'zod'
import type { Question } from '@/lib/questions/question'
import type { GameResult } from '../game/result'
import type { BotContext, GameMove, ReadContext, RulesContext, Verdict } from '../game/validator'
import type { ClassPhase } from './state'
import type { ClassView, Hands } from './view'

export interface ClassContext<Config> extends RulesContext<Config> {
  phase: ClassPhase
  /** When the phase ends. */
  until: number
  /** Stops the questions for a while. A countdown and a new spell of play follow. */
  rest(ms: number): void
  finish(): void
}

export interface ClassMove<World, Config, Schema extends z.ZodType = z.ZodType> {
  schema: Schema
  apply(world: World, data: z.output<Schema>, context: ClassContext<Config> & { playerId: string }): Verdict
}

/** For a game in which a team has one question, whose choices are dealt among its members. */
export interface Sharing<World, Config> extends Hands<World> {
  /** Follows each new question at that player's desk. */
  deal(world: World, playerId: string, question: Question, context: ClassContext<Config>): void
}

export interface ClassDefinition<Config, World, Scene, Wall, Own, Moves> {
  version: number
  /** It has to hold `classSettings`. */
  config: z.ZodType<Config> & Pick<z.ZodObject, 'shape'>
  /** `ranked` is every player's id, from the strongest down, as far as that is known. */
  start(context: RulesContext<Config> & { ranked: string[] }): World
  /** Follows the start, and every change of seats. It has to take in those who are new. */
  seat(world: World, context: ClassContext<Config>): void
  onAnswer(world: World, answer: { playerId: string; isRight: boolean }, context: ClassContext<Config>): void
  /** The players' own moves, such as buying. They are taken only during play. */
  moves?(
    move: <Schema extends z.ZodType>(
      schema: Schema,
      apply: ClassMove<World, Config, Schema>['apply'],
    ) => ClassMove<World, Config, Schema>,
  ): Moves
  /** They fire only during play. `phase` and `show` are taken. */
  timers?: Record<string, (world: World, context: ClassContext<Config>, key: string) => void>
  /** A rest after the introduction, for moving about the room. */
  gatherMs?: number
  /** The length of each spell of play, where that is not the whole game. */
  spellMs?(config: Config): number
  onPlay?(world: World, context: ClassContext<Config>): void
  /** The time is up, or the host has ended the game. Unless this calls `rest` after the time is up, the game is over. */
  onStop?(world: World, context: ClassContext<Config>): void
  sharing?: Sharing<World, Config>
  /** What every screen draws. Neither its size nor how much of it changes may grow with the class. */
  scene(world: World, context: ClassContext<Config>): Scene
  /** What only the projector, the host, spectators and a small group are sent. */
  wall(world: World, context: ClassContext<Config>): Wall
  /** What a player is told of themselves, at once. */
  own(world: World, playerId: string): Own
  /** Asked once the game is over. Accuracy is added, and nobody is left with `lost`. */
  result(world: World, context: ReadContext<Config>): GameResult
  isCooperative?: boolean
  /** A move of the game's own that a bot makes before its next answer. */
  bot?(view: ClassView<Scene, Wall, Own>, context: BotContext<Config, unknown>): GameMove | null
}

/** A definition as the shared rules use it, which know nothing of its world. */
export type AnyDefinition<Config> = ClassDefinition<
  Config,
  unknown,
  unknown,
  unknown,
  unknown,
  Record<string, ClassMove<unknown, Config>>
>
