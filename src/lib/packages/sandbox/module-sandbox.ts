import * as z from 'zod'
import { rankPlayers, type GameResult } from '@/lib/arcade/game/result'
import type { Seat } from '@/lib/arcade/game/seat'
import {
  defineValidator,
  refuse,
  type BotContext,
  type GameValidator,
  type RulesContext,
} from '@/lib/arcade/game/validator'
import { phrase } from '@/lib/language/phrase'
import { boundaryOf } from '../boundary'
import { checked } from '../checked'
import { PACKAGE_LIMITS } from '../limits'
import type { ModuleView } from '../module-view'
import { asFault } from './fault'
import { compileModule, ModuleInstance } from './module-instance'
import type { Sandbox } from './sandbox'
import { timed } from './stopwatch'
import { loadedOnce, withInstance } from './tenancies'

const SHOWN_ROUNDS = 50
const LONGEST_LIMIT_MS = 24 * 60 * 60 * 1000

/** The module keeps its own state. This is what rebuilds it, with all that it said after the last move. */
interface State extends ModuleView {
  ids: string[]
  seed: string
  log: [playerId: string, round: number, move: string][]
  waitingFor: string[]
  over: { winner: string | null; isTimeUp?: true } | null
}

type Context = RulesContext<{ timed?: boolean }>

const score = z.tuple([z.number(), z.number()])
const outcomeSchema = z.union([
  z.object({ error: z.string() }),
  z.object({
    round_result: z.unknown().optional(),
    score,
    game_over: z
      .object({ winner: z.string().nullish(), final_score: score.optional().catch(undefined) })
      .nullish(),
  }),
])
const idsSchema = z.array(z.string())
const legalSchema = z.array(z.object({ label: z.string().min(1).max(100), move: z.unknown() })).max(1000)

interface Tenancy {
  instance: ModuleInstance | null
  /** The game that the instance has played. */
  played: string
}

const keyOf = ({ seed, log }: State): string => JSON.stringify([seed, log])

function begin(
  module: WebAssembly.Module,
  { ids, seed }: Pick<State, 'ids' | 'seed'>,
): [ModuleInstance, unknown] {
  const instance = new ModuleInstance(module)
  const first = instance.json('init', ...ids, seed) ?? null
  instance.keep()
  return [instance, first]
}

function rebuild(module: WebAssembly.Module, state: State): ModuleInstance {
  return timed(PACKAGE_LIMITS.patientMs, () => {
    const [instance] = begin(module, state)
    for (const move of state.log) instance.json('apply_move', ...move)
    instance.keep()
    return instance
  })
}

/** Asks all that views need. Each question is put back, so that it leaves no trace. */
function survey(
  instance: ModuleInstance,
  state: State,
  { config, timers }: Context,
  isNewTurn: boolean,
): void {
  const ask = <Value>(name: string, read: (name: string) => Value): Value | undefined => {
    if (!instance.has(name)) return undefined
    const value = read(name)
    instance.putBack()
    return value
  }
  const number = (name: string): number => Number(instance.number(name))
  const before = state.waitingFor
  state.round = ask('current_round', number) ?? state.round
  const waiting = state.over
    ? []
    : ask('waiting_for', (name) => checked(idsSchema, instance.json(name) ?? [], name))
  state.waitingFor = state.ids.filter(
    (id) => waiting?.includes(id) ?? (isNewTurn || (before.includes(id) && id !== state.log.at(-1)?.[0])),
  )
  for (const id of state.ids) {
    const legal = (name: string) =>
      state.waitingFor.includes(id) ? checked(legalSchema, instance.json(name, id) ?? [], name) : []
    state.hands[id] = {
      state: ask('game_state_for', (name) => instance.json(name, id)) ?? state.first,
      moves: ask('legal_moves', legal) ?? null,
    }
  }
  if (!isNewTurn && state.waitingFor.every((id) => before.includes(id))) return
  const limit = config.timed && !state.over ? (ask('move_timeout_ms', number) ?? 0) : 0
  timers.clear('timeUp')
  state.limitSeconds = Math.max(0, Math.ceil(limit / 1000))
  state.deadline = limit > 0 ? timers.set('timeUp', Math.min(limit, LONGEST_LIMIT_MS)) : null
}

const scoresOf = ({ ids, score: points }: State) =>
  ids.map((playerId, at) => ({ playerId, score: points[at] ?? 0 }))

function resultOf(state: State): GameResult | null {
  const { over } = state
  if (!over) return null
  const lost = ({ playerId }: Pick<Seat, 'playerId'>): number => Number(playerId !== over.winner)
  const players = rankPlayers(scoresOf(state), (a, b) => lost(a) - lost(b))
  return { players, ...(over.isTimeUp && { ending: 'time' }) }
}

function moduleRules(module: WebAssembly.Module, tenancy: Tenancy): GameValidator {
  const has = (wanted: string): boolean =>
    WebAssembly.Module.exports(module).some(({ name }) => name === wanted)
  const timedSetting = z
    .boolean()
    .default(true)
    .meta({ title: phrase('Time limit for each move') })
  return defineValidator({
    version: 1,
    config: z.object(has('move_timeout_ms') ? { timed: timedSetting } : {}) as z.ZodObject<{
      timed: typeof timedSetting
    }>,
    getInitialState(context): State {
      const ids = context.seats.map(({ playerId }) => playerId)
      const seed = Array.from({ length: 32 }, () => context.random.int(0, 15).toString(16)).join('')
      const [instance, first] = begin(module, { ids, seed })
      const state: State = {
        ids,
        seed,
        first,
        log: [],
        round: 1,
        score: [0, 0],
        rounds: [],
        deadline: null,
        limitSeconds: 0,
        hands: {},
        waitingFor: [],
        over: null,
      }
      survey(instance, state, context, true)
      Object.assign(tenancy, { instance, played: keyOf(state) })
      return state
    },
    moves: (move) => ({
      MOVE: move(z.unknown(), (state, data, context) => {
        const instance = (tenancy.played === keyOf(state) && tenancy.instance) || rebuild(module, state)
        Object.assign(tenancy, { instance, played: keyOf(state) })
        const made: State['log'][number] = [context.playerId, state.round, JSON.stringify(data)]
        const outcome = checked(outcomeSchema.optional(), instance.json('apply_move', ...made), 'apply_move')
        if (outcome && 'error' in outcome) {
          instance.putBack()
          return refuse(outcome.error)
        }
        instance.keep()
        state.log.push(made)
        tenancy.played = keyOf(state)
        if (outcome) {
          state.rounds = [
            ...state.rounds,
            { round: state.round++, result: outcome.round_result ?? null },
          ].slice(-SHOWN_ROUNDS)
          state.score = outcome.game_over?.final_score ?? outcome.score
          state.over = outcome.game_over ? { winner: outcome.game_over.winner ?? null } : null
        }
        survey(instance, state, context, outcome !== undefined)
      }),
    }),
    timers: {
      timeUp(state) {
        state.over = {
          winner: state.ids.find((id) => !state.waitingFor.includes(id)) ?? null,
          isTimeUp: true,
        }
      },
    },
    turn: (state) => state.waitingFor,
    step: (state) => state.round,
    view: (
      { first, round, score: points, rounds, deadline, limitSeconds, hands },
      { playerIds },
    ): ModuleView => ({
      ...{ first, round, score: points, rounds, deadline, limitSeconds },
      hands: Object.fromEntries(Object.entries(hands).filter(([id]) => playerIds.includes(id))),
    }),
    scrambleSecrets(state, { playerIds }) {
      Object.assign(state, { seed: '', log: [] })
      for (const id of state.ids) if (!playerIds.includes(id)) state.hands[id] = { state: null, moves: null }
    },
    result: resultOf,
    scores: scoresOf,
    ...(has('legal_moves') && {
      bot({ hands }: ModuleView, { playerId, random }: BotContext<object>) {
        const moves = hands[playerId]?.moves ?? []
        return moves.length > 0 ? { type: 'MOVE' as const, data: random.pick(moves).move } : null
      },
    }),
  })
}

export function moduleSandbox(getBytes: () => Uint8Array<ArrayBuffer>): Sandbox {
  const sandbox: Sandbox = (lines, tenant, mostMs) => {
    try {
      const compiled = loadedOnce(sandbox, () => compileModule(getBytes()))
      const create = () => boundaryOf(moduleRules(compiled, { instance: null, played: '' }))
      return withInstance(tenant, create, (boundary) => timed(mostMs, () => boundary(lines)))
    } catch (thrown) {
      throw asFault(thrown)
    }
  }
  return sandbox
}
