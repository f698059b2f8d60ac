import * as z from 'zod'
import { phrase } from '@/lib/language/phrase'
import { givenSchema } from '@/lib/questions/question'
import { questionAt } from '@/lib/questions/stream'
import { percentage, type GameResult } from '../game/result'
import {
  defineValidator,
  ignore,
  noData,
  refuse,
  type GameMove,
  type GameValidator,
  type MoveContext,
  type ReadContext,
  type RulesContext,
  type Verdict,
} from '../game/validator'
import { isRefusal } from '../protocol/refusal'
import { botAnswer } from './bot'
import type { AnyDefinition, ClassDefinition, ClassMove } from './definition'
import { answerAt, answersBy, forTheRecord } from './desk'
import { Flow } from './flow'
import { MOST_MINUTES, type ClassConfig } from './settings'
import { classMaterialSchema, type ClassState } from './state'
import { rankedIn } from './teams'
import { deskOf, scramble, viewOf, type ClassView } from './view'

const answer = z.object({ at: z.int().min(0), given: givenSchema })

const MINUTE_MS = 60_000
/** With all that the host adds. */
const LONGEST_MS = (MOST_MINUTES + 10) * MINUTE_MS
const BOT_SPENDS_MS = 1200
const NOT_NOW = ignore(phrase('No question is being asked now.'))

type Schemas = Record<string, { schema: z.ZodType }>

export type ClassGameMove<Moves extends Schemas = Record<never, never>> =
  | { type: 'ANSWER'; data: z.input<typeof answer> }
  | { type: 'GO_ON' | 'ADD_TIME' | 'FINISH'; data: object }
  | { [Type in keyof Moves & string]: { type: Type; data: z.input<Moves[Type]['schema']> } }[keyof Moves &
      string]

export type ClassValidator<
  Config extends ClassConfig = ClassConfig,
  World = unknown,
  Scene = unknown,
  Wall = unknown,
  Own = unknown,
  Move extends GameMove = ClassGameMove,
> = GameValidator<Config, ClassState<World, Scene, Wall>, ClassView<Scene, Wall, Own>, Move>

const mapValues = <From, To>(record: Record<string, From>, change: (value: From) => To): Record<string, To> =>
  Object.fromEntries(Object.entries(record).map(([name, value]) => [name, change(value)]))

function takeAnswer<Config extends ClassConfig>(
  game: AnyDefinition<Config>,
  state: ClassState,
  { at, given }: z.infer<typeof answer>,
  context: MoveContext<Config>,
): Verdict {
  const { sharing } = game
  const { playerId, now } = context
  const { world, pool } = state
  const desk = deskOf(state, playerId, sharing)
  if (state.phase !== 'play' || !desk) return NOT_NOW
  if (at !== desk.stream.answers.length) return ignore(phrase('That question has been answered.'))
  if (now < desk.opensAt) return ignore(phrase('The next question is on its way.'))
  const hand = sharing?.handOf(world, playerId)
  if (hand && [given].flat().some((choice) => typeof choice === 'string' || !hand.includes(choice)))
    return refuse(phrase('That answer is not on your screen.'))
  const marked = answerAt(state, desk, given, context)
  if (isRefusal(marked)) return marked
  state.answerCount++
  const flow = new Flow(game, state, context)
  game.onAnswer(world, { playerId, isRight: marked.isRight }, flow.context)
  sharing?.deal(world, playerId, questionAt(pool, desk.stream.question), flow.context)
  flow.showSoon()
}

function resultOf<Config>(
  game: AnyDefinition<Config>,
  state: ClassState,
  context: ReadContext<Config>,
): GameResult {
  const result = game.result(state.world, context)
  const players = result.players.map((row) => {
    const answers = answersBy(deskOf(state, row.playerId, game.sharing), row.playerId)
    const right = answers.filter(({ isRight }) => isRight).length
    const accuracy = answers.length > 0 ? percentage(right, answers.length) : null
    return { ...row, accuracy, outcome: row.outcome === 'lost' ? 'played' : row.outcome }
  })
  return { ...result, players, ...(state.isAltered && { unrated: true }) }
}

function validatorOf<Config extends ClassConfig>(game: AnyDefinition<Config>): GameValidator<Config> {
  const flowOf = (state: ClassState, context: RulesContext<Config>): Flow<Config> =>
    new Flow(game, state, context)
  return defineValidator({
    version: game.version,
    config: game.config,
    material: classMaterialSchema,
    isForCrowds: true,

    getInitialState({ material, ...context }): ClassState {
      const state: ClassState = {
        pool: material.pool,
        phase: 'intro',
        since: 0,
        until: 0,
        playedMs: 0,
        desks: {},
        answerCount: 0,
        world: game.start({ ...context, ranked: rankedIn(context.seats, material, context.random) }),
        shown: { scene: null, wall: null },
        isStale: false,
        isAltered: false,
      }
      flowOf(state, context).begin()
      return state
    },

    moves: (move) => ({
      ...mapValues(game.moves?.((schema, apply) => ({ schema, apply })) ?? {}, ({ schema, apply }) =>
        move.anyTime(schema, (state, data, context) => {
          if (state.phase !== 'play') return NOT_NOW
          const flow = flowOf(state, context)
          return apply(state.world, data, { ...flow.context, playerId: context.playerId }) ?? flow.showSoon()
        }),
      ),
      ANSWER: move.anyTime(answer, (state, data, context) => takeAnswer(game, state, data, context)),
      GO_ON: move.host(noData, (state, _, context) =>
        state.phase === 'intro' || state.phase === 'rest'
          ? flowOf(state, context).goOn()
          : ignore(phrase('There is nothing to skip.')),
      ),
      ADD_TIME: move.host(noData, (state, _, context) => {
        if (state.phase !== 'play') return NOT_NOW
        if (state.playedMs + state.until - state.since + MINUTE_MS > LONGEST_MS)
          return refuse(
            phrase('A game can last at most {longestMs} minutes.', { longestMs: LONGEST_MS / MINUTE_MS }),
          )
        flowOf(state, context).addTime(MINUTE_MS)
      }),
      FINISH: move.host(noData, (state, _, context) => flowOf(state, context).endEarly()),
    }),

    timers: {
      ...mapValues(
        game.timers ?? {},
        (fire) => (state: ClassState, context: RulesContext<Config>, key: string) => {
          if (state.phase !== 'play') return
          const flow = flowOf(state, context)
          fire(state.world, flow.context, key)
          flow.show()
        },
      ),
      phase: (state, context) => flowOf(state, context).goOn(),
      show: (state, context) => flowOf(state, context).show(),
    },

    // Nobody is waited for, and no bot answers in a pupil's name.
    turn: ({ phase }, { seats }) =>
      phase === 'play'
        ? seats.filter(({ status, standIn }) => status === 'here' && !standIn).map(({ playerId }) => playerId)
        : [],
    skip() {},
    // An answer names its question itself.
    lateMoves: [],

    onSeatsChanged(state, context) {
      const flow = flowOf(state, context)
      flow.seat()
      flow.showSoon()
    },
    onUndo: (state, undone) =>
      state.answerCount < undone.answerCount
        ? refuse(phrase('Questions have been answered since then, so that cannot be undone.'))
        : undefined,

    view: (state, viewer, { seats }): ClassView => viewOf(state, viewer, seats, game),
    scrambleSecrets: (state, viewer, context) => scramble(state, viewer, context, game.sharing),
    result: (state, context) => (state.phase === 'over' ? resultOf(game, state, context) : null),
    answersOf: (state, playerId) => forTheRecord(state.pool, deskOf(state, playerId, game.sharing), playerId),
    titleOf: ({ pool }) => pool.title,
    progress: ({ phase, playedMs, since }, { config, now }) =>
      phase === 'over'
        ? 1
        : Math.min(1, (playedMs + (phase === 'play' ? now - since : 0)) / (config.minutes * MINUTE_MS)),
    isCooperative: () => game.isCooperative ?? false,

    bot(view, context) {
      const spending = game.bot?.(view, context)
      // The type of a validator's moves cannot follow those that a game adds by name.
      return (spending ? { ...spending, delay: BOT_SPENDS_MS } : botAnswer(view, context)) as never
    },
  })
}

/** The rules of a game in which a class answers at its own pace, and right answers drive a world on the projector. */
export function defineClassGame<
  Config extends ClassConfig,
  World,
  Scene,
  Wall,
  Own,
  Moves extends Record<string, ClassMove<World, Config>> = Record<never, never>,
>(
  definition: ClassDefinition<Config, World, Scene, Wall, Own, Moves>,
): ClassValidator<Config, World, Scene, Wall, Own, ClassGameMove<Moves>> {
  // The shared rules only ever hand a game back the world, the pictures and the moves that it made.
  return validatorOf(definition as AnyDefinition<Config>) as never
}
