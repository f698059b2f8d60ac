import type * as z from 'zod'
import { object } from '#zod'
import { phrase } from '@/lib/language/phrase'
import type { GivenAnswer } from '@/lib/questions/record/answer'
import { copyOf } from '../protocol/patch'
import { parse } from '../protocol/parse'
import { isRefusal, refusal, type Refusal } from '../protocol/refusal'
import type { Random } from './random'
import type { GameResult, Score } from './result'
import type { BotLevel, Seat } from './seat'
import type { Timers } from './timers'

export interface ReadContext<Config> {
  config: Config
  /** In turn order: the first seat starts. */
  seats: readonly Seat[]
  /** Game time: milliseconds played since the start. */
  now: number
}

export interface RulesContext<Config> extends ReadContext<Config> {
  random: Random
  timers: Pick<Timers, 'set' | 'clear'>
  /** Of the game's rules, when the game began. */
  version?: number
  /** Of the engine's rules, when the game began. It is missing in a game that began on 0.1.0. */
  edition?: number
}

export interface MoveContext<Config> extends RulesContext<Config> {
  playerId: string
  /** A bot is making this move for a person. */
  isStandIn?: boolean
}

/** Who is looking. A spectator or a projector has no players and is not the host. */
export interface Viewer {
  playerIds: readonly string[]
  isHost: boolean
  /** Only in the replay of a game: show what nobody could see. */
  seesAll?: boolean
  /** Pass the viewer to `asked`, which then rules some wrong choices out. */
  hasFewerChoices?: boolean
  /** Only for rules that say `canHideKeys`: show no right answer, nor whether one was right. */
  isKeyless?: boolean
}

export interface BotContext<Config, Memory = undefined> extends ReadContext<Config> {
  playerId: string
  level: BotLevel
  random: Random
  /** What `remember` last returned for this bot. It is lost when the server restarts. */
  memory: Memory | undefined
}

/** Changes the state in place, or returns a refusal, which discards every change. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- most handlers have nothing to return
export type Verdict = Refusal | void

/** Who may send a move: a player whose turn it is, any player, or the room's host. */
export type Mover = 'turn' | 'player' | 'host'

export interface MoveRule<State = never, Config = never, Schema extends z.ZodType = z.ZodType> {
  by: Mover
  schema: Schema
  apply(state: State, data: z.output<Schema>, context: MoveContext<Config>): Verdict
}

type DefineMove<State, Config, Context> = <Schema extends z.ZodType>(
  schema: Schema,
  apply: (state: State, data: z.output<Schema>, context: Context) => Verdict,
) => MoveRule<State, Config, Schema>

export interface MoveBuilder<State, Config> extends DefineMove<State, Config, MoveContext<Config>> {
  /** A move that a player may make when it is not their turn. */
  anyTime: DefineMove<State, Config, MoveContext<Config>>
  /** A move for the room's host, who needs no seat. */
  host: DefineMove<State, Config, RulesContext<Config>>
}

type MoveSchemas = Record<string, { schema: z.ZodType }>

/** One of a game's own moves, as a screen or a bot sends it. */
export interface GameMove {
  type: string
  data: unknown
}

type MoveOf<Moves extends MoveSchemas> = {
  [Type in keyof Moves & string]: { type: Type; data: z.input<Moves[Type]['schema']> }
}[keyof Moves & string]

/** A bot's move, and how many milliseconds it takes to make it. */
export type BotMove<Move> = Move & { delay?: number }

interface Rules<Config, State, View, Move, Memory, Material = unknown> {
  /** Raise it when a stored log would replay differently. */
  version: number
  /** The rules still play every version from this one on, by reading `version` from their context. */
  oldestVersion?: number
  /** The shape of what the game's supplier draws for it. */
  material?: z.ZodType<Material>
  /** Where some settings need none, and so need no server. Its schema then has to allow `undefined`. */
  needsMaterial?(config: Config): boolean
  /**
   * For a game that hundreds answer at once. A device hears only of its own players' turns, the host's of all, and
   * nothing of a move that leaves its view as it was.
   */
  isForCrowds?: boolean
  /** Its view obeys `viewer.isKeyless`, so that it can be set as work whose answers wait until it is due. */
  canHideKeys?: boolean
  /** A move then copies only what it changes, which pays for a state of more than a few kilobytes. */
  hasLargeState?: boolean
  /** Adds to the settings that were sent, where one replaces another. */
  adjustSettings?(changes: Record<string, unknown>): Record<string, unknown>
  getInitialState(context: RulesContext<Config> & { material: Material }): State | Refusal
  /** Who may move now: several players in a simultaneous game, nobody while the game shows something. */
  turn(state: State, context: ReadContext<Config>): readonly string[]
  /**
   * Names the question that a player is answering. A move made before it changed is refused as late.
   * Losing the turn and getting it back always counts as a change.
   */
  step?(state: State, playerId: string): string | number
  /** The moves that a change of step makes late, where that is not all of them. */
  lateMoves?: readonly string[]
  /** All that leaves the server. */
  view(state: State, viewer: Viewer, context: ReadContext<Config>): View
  /**
   * Declares the secrets, by rewriting in place everything that this viewer must not know now. Only conformance
   * calls it, to check that their view stays the same. `'none'` says that everybody may see the whole state.
   */
  scrambleSecrets: ScrambleSecrets<State, Config> | 'none'
  /**
   * Shows a move on the mover's screen before the server answers, by changing the view in place.
   * Change only what is certain if the move is accepted.
   */
  predict?(view: View, move: Move & { playerId: string }): void
  /** Null while the game goes on. */
  result(state: State, context: ReadContext<Config>): GameResult | null
  /** What a player has answered so far, oldest first, for their record. Leave out what a bot answered for them. */
  answersOf?(state: State, playerId: string, context: ReadContext<Config>): GivenAnswer[]
  /** What a list of past games calls this one, such as its deck's title. */
  titleOf?(state: State): string
  /** The scores so far, for a game that ends by resignation, time or agreement. */
  scores?(state: State, context: ReadContext<Config>): Score[]
  /** How much of the game is done, from 0 to 1. */
  progress?(state: State, context: ReadContext<Config>): number
  /** Whether these settings make the players one team, which goes on when one of them resigns. */
  isCooperative?(config: Config): boolean
  /** Moves the game past a player who is awaited and not answering. Without it, a bot stands in. */
  skip?(state: State, context: MoveContext<Config>): void
  /** Follows every change of seats: somebody went away, came back, left or joined. */
  onSeatsChanged?(state: State, context: RulesContext<Config>): void
  /**
   * Follows an undo, with the state that it leaves behind. If a secret came out in between, refuse, or withdraw it
   * from `state`, so that nobody plays on what they have learned.
   */
  onUndo?(state: State, undone: State, context: RulesContext<Config>): Verdict
  /** How long the screens show what has just happened, at the start of a step. Chess clocks wait for that. */
  showMs?(state: State): number
  /** Asked when it is a bot's turn. Null waits for the next change. */
  bot?(view: View, context: BotContext<Config, Memory>): BotMove<Move> | null
  /** The bot searches, so a live game asks it on another thread. */
  botThinks?: boolean
  /** Shows a bot each view as it passes, in or out of turn. */
  remember?(view: View, context: BotContext<Config, Memory>): Memory
  /**
   * Plays the host in simulations, for a game that waits for a host's move or goes on until the host ends it.
   * It is asked after every change, and its move is made once it has wanted that type of move for `delay`.
   */
  simulateHost?(view: View, context: ReadContext<Config>): BotMove<Move> | null
}

type ScrambleSecrets<State, Config> = {
  scramble(state: State, viewer: Viewer, context: ReadContext<Config> & { random: Random }): void
}['scramble']

type TimerRule<State, Config> = {
  fire(state: State, context: RulesContext<Config>, key: string): void
}['fire']

/** A game's rules as the engine uses them. */
export interface GameValidator<
  Config extends object = object,
  State = unknown,
  View = unknown,
  Move extends GameMove = GameMove,
  Memory = unknown,
  Presence = unknown,
> extends Rules<Config, State, View, Move, Memory> {
  config: z.ZodType<Config>
  defaultConfig: Config
  moves: Record<string, MoveRule<State, Config>>
  timers: Record<string, TimerRule<State, Config>>
  presence?: z.ZodType<Presence>
  validateMove(
    state: State,
    move: { type: string; data?: unknown },
    context: MoveContext<Config>,
    copying?: typeof change,
  ): { ok: true; state: State; data: unknown } | Refusal
  isGameComplete(state: State, context: ReadContext<Config>): boolean
}

type ConfigSchema<Config> = z.ZodType<Config> & Pick<z.ZodObject, 'shape'>

interface Definition<
  Config,
  State,
  View,
  Moves extends MoveSchemas,
  Memory,
  Presence,
  Material,
> extends Rules<Config, State, View, MoveOf<Moves>, Memory, Material> {
  /** An object schema in which every setting has a default. The settings form is made from it. */
  config: ConfigSchema<Config>
  moves(move: MoveBuilder<State, Config>): Moves
  timers?: Record<string, TimerRule<State, Config>>
  /** The shape of what `usePresence` shares, such as a hovered card. It is public and never stored. */
  presence?: z.ZodType<Presence>
}

/** Refuses a move with a sentence that a child can read. */
export function refuse(message: string): Refusal {
  return refusal('against-rules', message)
}

/** Refuses a harmless move, such as a double tap, without showing an error. */
export function ignore(message: string): Refusal {
  return refusal('ignored', message)
}

/** The data of a move that carries none. */
export const noData = object({})

/** Runs a handler on a copy, so that the state it was given stays as it is. */
export function change<State>(
  state: State,
  handler: (draft: State) => Verdict,
): { ok: true; state: State } | Refusal {
  const draft = copyOf(state)
  const verdict = handler(draft)
  return isRefusal(verdict) ? verdict : { ok: true, state: draft }
}

export function moveRule(
  validator: Pick<GameValidator, 'moves'>,
  type: string,
): MoveRule<unknown, object> | undefined {
  return Object.hasOwn(validator.moves, type) ? validator.moves[type] : undefined
}

export function isSupplied({ material, needsMaterial }: GameValidator, config: object): boolean {
  return material !== undefined && (needsMaterial?.(config) ?? true)
}

export const UNKNOWN_MOVE: Refusal = refusal('unknown-move', phrase('This game has no such move.'))

function moveBuilder<State, Config>(): MoveBuilder<State, Config> {
  const movesBy =
    (by: Mover): DefineMove<State, Config, MoveContext<Config>> =>
    (schema, apply) => ({ by, schema, apply })
  return Object.assign(movesBy('turn'), { anyTime: movesBy('player'), host: movesBy('host') })
}

export function defineValidator<
  Config extends object,
  State extends object,
  View,
  Moves extends Record<string, MoveRule<State, Config>>,
  Memory = undefined,
  Presence = never,
  Material = undefined,
>(
  definition: Definition<Config, State, View, Moves, Memory, Presence, Material>,
): GameValidator<Config, State, View, MoveOf<Moves>, Memory, Presence> {
  const moves = definition.moves(moveBuilder())
  let defaults: Config | undefined
  return {
    ...definition,
    moves,
    timers: definition.timers ?? {},
    // Not before it is asked for: a room's page may have no zod.
    get defaultConfig() {
      return (defaults ??= definition.config.parse({}))
    },
    isGameComplete: (state, context) => definition.result(state, context) !== null,
    validateMove(state, move, context, copying = change) {
      const rule = moveRule({ moves }, move.type)
      if (!rule) return UNKNOWN_MOVE
      const data = parse(rule.schema, move.data ?? {})
      if (!data.ok) return data
      const changed = copying(state, (draft) => rule.apply(draft, data.value, context))
      return changed.ok ? { ok: true, state: changed.state, data: data.value } : changed
    },
  }
}
