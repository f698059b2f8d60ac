import { Random } from '@/lib/arcade/game/random'
import type { Seat } from '@/lib/arcade/game/seat'
import { formOf, type Form } from '@/lib/arcade/game/setting-fields'
import { Timers } from '@/lib/arcade/game/timers'
import {
  moveRule,
  UNKNOWN_MOVE,
  type BotContext,
  type GameValidator,
  type MoveContext,
  type Mover,
  type Verdict,
  type Viewer,
} from '@/lib/arcade/game/validator'
import { parse } from '@/lib/arcade/protocol/parse'
import { isRefusal, type Refusal } from '@/lib/arcade/protocol/refusal'

/**
 * All that passes between the engine and a package's rules. In go two lines of JSON: a request and the
 * state. Out come a reply, and after an entry the next state and the public view.
 * Packed scripts have this compiled in, so it may only be added to.
 */
export type Boundary = (lines: string) => string

export const HOOKS = [
  'adjustSettings',
  'isCooperative',
  'skip',
  'onSeatsChanged',
  'onUndo',
  'scores',
  'progress',
  'titleOf',
  'answersOf',
  'bot',
  'remember',
  'simulateHost',
  'presence',
] as const

export interface Description {
  form: Form
  moves: Record<string, Mover>
  timers: string[]
  /** Those of the optional parts of a validator that it has. */
  hooks: (typeof HOOKS)[number][]
  lateMoves?: readonly string[]
  hasSecrets: boolean
}

export interface Context {
  config: object
  seats: readonly Seat[]
  now: number
  playerId?: string
  isStandIn?: boolean
  edition?: number
}

/** `look` changes nothing, and `scramble` is for the gates. */
export type Happening =
  | { kind: 'deal' | 'look' | 'skip' | 'seats' }
  | { kind: 'move'; type: string; data: unknown }
  | { kind: 'timer'; name: string; key: string }
  | { kind: 'undo'; undone: string }
  | { kind: 'scramble'; viewer: Viewer }

export type Request =
  | { op: 'describe' }
  | { op: 'settings'; config: unknown; isAdjusting?: boolean }
  | { op: 'apply'; happening: Happening; context: Context; random: number[] }
  | { op: 'view'; viewer: Viewer; context: Context }
  | { op: 'read'; what: 'scores' | 'progress' | 'titleOf' | 'answersOf'; context: Context }
  | {
      op: 'bot'
      what: 'bot' | 'remember' | 'simulateHost'
      context: Context & Partial<Pick<BotContext<object, unknown>, 'level' | 'memory'>>
      random: number[]
    }

type Of<Op extends Request['op']> = Request & { op: Op }

function describe(validator: GameValidator): Description {
  // A schema compiles itself on first use, and a script's memory is kept as it is after this call.
  for (const { schema } of Object.values(validator.moves)) schema.safeParse({})
  return {
    form: formOf(validator),
    moves: Object.fromEntries(Object.entries(validator.moves).map(([type, { by }]) => [type, by])),
    timers: Object.keys(validator.timers),
    hooks: HOOKS.filter((hook) => validator[hook] !== undefined),
    lateMoves: validator.lateMoves,
    hasSecrets: validator.scrambleSecrets !== 'none',
  }
}

function settle(validator: GameValidator, { config, isAdjusting }: Of<'settings'>): object {
  if (isAdjusting) return { value: validator.adjustSettings?.(Object(config)) }
  const parsed = parse(validator.config, config, 'bad-settings')
  return parsed.ok ? { value: parsed.value, isCooperative: validator.isCooperative?.(parsed.value) } : parsed
}

/** The state was parsed for this call alone, so it is changed in place. */
function happen(
  validator: GameValidator,
  happening: Happening,
  state: unknown,
  context: MoveContext<object>,
): Refusal | { state: unknown; data?: unknown } {
  const unless = (verdict: Verdict, data?: unknown): ReturnType<typeof happen> =>
    isRefusal(verdict) ? verdict : { state, data }
  switch (happening.kind) {
    case 'deal': {
      const dealt = validator.getInitialState({ ...context, material: undefined })
      return isRefusal(dealt) ? dealt : { state: dealt }
    }
    case 'move': {
      const rule = moveRule(validator, happening.type)
      if (!rule) return UNKNOWN_MOVE
      const data = parse(rule.schema, happening.data ?? {})
      return data.ok ? unless(rule.apply(state, data.value, context), data.value) : data
    }
    case 'undo':
      return unless(validator.onUndo?.(state, JSON.parse(happening.undone), context))
    case 'timer':
      validator.timers[happening.name]?.(state, context, happening.key)
      break
    case 'skip':
      validator.skip?.(state, context)
      break
    case 'seats':
      validator.onSeatsChanged?.(state, context)
      break
    case 'scramble':
      if (validator.scrambleSecrets !== 'none') validator.scrambleSecrets(state, happening.viewer, context)
  }
  return { state }
}

/** Answers at once all that the engine asks after an entry, so that a move crosses the boundary once. */
function apply(validator: GameValidator, request: Of<'apply'>, before: unknown): unknown[] {
  const timerCalls: [name: string, key: string, delay?: number][] = []
  const timers: MoveContext<object>['timers'] = {
    set(name, delay, key = '') {
      timerCalls.push([name, key, delay])
      return new Timers([], request.context.now).set(name, delay, key)
    },
    clear: (name, key = '') => void timerCalls.push([name, key]),
  }
  const random = new Random(request.random)
  const context = { playerId: '', ...request.context, version: validator.version, random, timers }
  const happened = happen(validator, request.happening, before, context)
  if (isRefusal(happened)) return [happened]

  const { state, data } = happened
  const result = validator.result(state, request.context)
  const turn = result ? [] : validator.turn(state, request.context)
  let isPersonal = false
  const spectator = {
    get playerIds() {
      isPersonal = true
      return []
    },
    get isHost() {
      isPersonal = true
      return false
    },
  }
  const view = validator.view(state, spectator, request.context)
  const steps = turn.map((playerId) => validator.step?.(state, playerId) ?? null)
  const showMs = validator.showMs?.(state)
  return [{ data, timerCalls, random: random.position, result, turn, steps, showMs, isPersonal }, state, view]
}

function answer(validator: GameValidator, request: Request, subject: unknown): unknown[] {
  switch (request.op) {
    case 'describe':
      return [describe(validator)]
    case 'settings':
      return [settle(validator, request)]
    case 'apply':
      return apply(validator, request, subject)
    case 'view':
      return [validator.view(subject, request.viewer, request.context)]
    case 'read': {
      const { what, context } = request
      return [
        what === 'answersOf'
          ? validator.answersOf?.(subject, context.playerId ?? '', context)
          : validator[what]?.(subject, context),
      ]
    }
    case 'bot': {
      const usual = { playerId: '', level: 'medium' as const, memory: undefined }
      return [
        validator[request.what]?.(subject, {
          ...usual,
          ...request.context,
          random: new Random(request.random),
        }),
      ]
    }
  }
}

/** A view is mostly made of the state's own parts, and writing JSON is most of what a move costs in QuickJS. */
function jsonWriter(): (value: unknown) => string {
  const written = new Map<unknown, string | undefined>()
  const once = (part: unknown): string | undefined =>
    written.get(part) ?? written.set(part, JSON.stringify(part)).get(part)
  return (value) => {
    if (written.has(value) || !value || Object.getPrototypeOf(value) !== Object.prototype)
      return once(value) ?? 'null'
    let fields = ''
    for (const [key, part] of Object.entries(value)) {
      const json = once(part)
      if (json !== undefined) fields += `,${JSON.stringify(key)}:${json}`
    }
    const whole = `{${fields.slice(1)}}`
    written.set(value, whole)
    return whole
  }
}

/** The far side of the boundary, for any validator: in QuickJS, around a module, or in the open. */
export function boundaryOf(validator: GameValidator): Boundary {
  return (lines) => {
    const cut = lines.indexOf('\n')
    const [reply, ...rest] = answer(
      validator,
      JSON.parse(lines.slice(0, cut)),
      JSON.parse(lines.slice(cut + 1)),
    )
    return [JSON.stringify(reply) ?? 'null', ...rest.map(jsonWriter())].join('\n')
  }
}
