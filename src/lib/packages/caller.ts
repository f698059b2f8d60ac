import type * as z from 'zod'
import type { Random } from '@/lib/arcade/game/random'
import { seatOf } from '@/lib/arcade/game/seat'
import type { Timers } from '@/lib/arcade/game/timers'
import type { ReadContext, RulesContext, Viewer } from '@/lib/arcade/game/validator'
import { checkSize, LIMITS, MOST_BYTES_PER_CODE_UNIT } from '@/lib/arcade/protocol/limits'
import { isRefusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import type { Context, Description, Happening, Request } from './boundary'
import { checked } from './checked'
import { PACKAGE_LIMITS } from './limits'
import {
  appliedSchema,
  botMoveSchema,
  descriptionSchema,
  readings,
  refusalSchema,
  settingsSchema,
} from './replies'
import { PackageFault } from './sandbox/fault'
import type { Sandbox } from './sandbox/sandbox'
import { toldSeats } from './told-seats'

// Under symbols, these follow a state through the engine's copies, and are never stored.
const TENANT = Symbol('tenant')
const FACTS = Symbol('facts')

const DEEPEST_VALUE = 64
const REMEMBERED_SETTINGS = 20
const NO_DRAWS = [0, 0, 0, 0]

/** What the rules said of a state, at a moment. */
type Facts = z.infer<typeof appliedSchema> & { json: string; view: unknown; at: ReadContext<object> }

/** A package's state, as the engine holds it. */
export interface Held {
  contentHash: string
  json: string
  [TENANT]?: object
  [FACTS]?: Facts
}

type Changing = ReadContext<object> & Partial<RulesContext<object>> & Pick<Context, 'playerId' | 'isStandIn'>
type Settled = z.infer<typeof settingsSchema> | Refusal

/** Bots are handed a view and no state, so this is how their game is known. */
const tenantsOfViews = new WeakMap<object, object>()

function limited(json: string | undefined, most: number, what: string): string {
  if (json === undefined) throw new PackageFault('error', `It returned no ${what}.`)
  const size = json.length * MOST_BYTES_PER_CODE_UNIT <= most ? 0 : new TextEncoder().encode(json).length
  if (size > most) throw new PackageFault('size', `Its ${what} has ${size} bytes, and may have ${most}.`)
  return json
}

/** The arcade's own code would run out of stack in a deep value, and a `__proto__` would not survive a patch. */
function isPlain(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return true
  if (depth === 0) return false
  if (Array.isArray(value)) return value.every((inner) => isPlain(inner, depth - 1))
  for (const key in value)
    if (key === '__proto__' || !isPlain(Reflect.get(value, key), depth - 1)) return false
  return true
}

function read(json: string | undefined, what: string): unknown {
  const text = limited(json, PACKAGE_LIMITS.viewBytes, what)
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch {
    throw new PackageFault('error', `Its ${what} is not JSON.`)
  }
  if (!isPlain(value, DEEPEST_VALUE))
    throw new PackageFault(
      'size',
      `Its ${what} is nested more than ${DEEPEST_VALUE} deep, or has a __proto__.`,
    )
  return value
}

function checkPlayers(what: string, ids: readonly string[], { seats }: ReadContext<object>): void {
  if (!ids.every((id, at) => seatOf(seats, id) && ids.indexOf(id) === at))
    throw new PackageFault('error', `Its ${what} names somebody twice, or somebody who has no seat.`)
}

function checkSent(data: unknown, what: string): void {
  if (checkSize(data)) throw new PackageFault('size', `Its ${what} has more than ${LIMITS.moveBytes} bytes.`)
}

function setTimers(
  timers: RulesContext<object>['timers'] & Partial<Timers>,
  calls: Facts['timerCalls'],
): void {
  for (const [name, key, delay] of calls) {
    if (delay === undefined) timers.clear(name, key)
    else timers.set(name, Math.max(delay, PACKAGE_LIMITS.shortestTimerMs), key)
  }
  if ((timers.pending?.length ?? 0) > PACKAGE_LIMITS.timers)
    throw new PackageFault('size', `It has more than ${PACKAGE_LIMITS.timers} timers.`)
}

function told({ config, seats, now, playerId, isStandIn, edition }: Changing): Context {
  return { config, seats: toldSeats(seats), now, playerId, isStandIn, edition }
}

/** The near side of the boundary. It holds a package to its limits, and believes nothing that it has not checked. */
export class Caller {
  readonly #sandbox: Sandbox
  readonly #isPatient: boolean
  readonly #onFault: (fault: PackageFault) => void
  readonly #settled = new Map<string, Settled>()

  constructor(sandbox: Sandbox, isPatient = false, onFault: (fault: PackageFault) => void = () => {}) {
    this.#sandbox = sandbox
    this.#isPatient = isPatient
    this.#onFault = onFault
  }

  describe(): Description {
    return this.#call({ op: 'describe' }, 'null', null, ([reply]) =>
      checked(descriptionSchema, read(reply, 'description'), 'the validator'),
    )
  }

  settle(config: unknown, isAdjusting?: boolean): Settled {
    const key = JSON.stringify([config, isAdjusting])
    const settled =
      this.#settled.get(key) ??
      this.#call({ op: 'settings', config, isAdjusting }, 'null', null, ([line]) => {
        const reply = read(line, 'settings')
        checkSent(reply, 'settings')
        return checked<Settled>(isRefusal(reply) ? refusalSchema : settingsSchema, reply, 'config')
      })
    if (this.#settled.size >= REMEMBERED_SETTINGS) this.#settled.clear()
    this.#settled.set(key, settled)
    return settled
  }

  /** Changes `held`, unless it is refused. */
  apply(held: Held, happening: Happening, context: Changing): Facts | Refusal {
    const { random, timers, config, seats, now } = context
    const request: Request = {
      op: 'apply',
      happening,
      context: told(context),
      random: random?.position ?? NO_DRAWS,
    }
    return this.#call(request, held.json, (held[TENANT] ??= {}), ([line, state, view]) => {
      const reply = read(line, 'reply')
      if (isRefusal(reply)) return checked(refusalSchema, reply, 'refuse')
      const applied = checked(appliedSchema, reply, 'the rules')
      const { turn, result, data } = applied
      checkPlayers('turn', turn, context)
      if (result)
        checkPlayers(
          'result',
          [...result.players.map(({ playerId }) => playerId), ...(result.watchers ?? [])],
          context,
        )
      checkSent(data, 'move')
      const json = limited(state, PACKAGE_LIMITS.stateBytes, 'state')
      const facts = { ...applied, json, view: read(view, 'view'), at: { config, seats, now } }
      if (timers) setTimers(timers, applied.timerCalls)
      if (random) random.position = applied.random
      if (happening.kind !== 'look') held.json = json
      return (held[FACTS] = { ...facts, json: held.json })
    })
  }

  /** Without a context, it is the moment that was last asked about. */
  factsOf(held: Held, context = held[FACTS]?.at): Facts {
    const known = held[FACTS]
    if (known?.json === held.json && known.at.seats === context?.seats && known.at.now === context.now)
      return known
    const { config = {}, seats = [], now = 0 } = context ?? {}
    const looked = this.apply(held, { kind: 'look' }, { config, seats, now })
    if (isRefusal(looked)) throw new PackageFault('error', 'It refused to be looked at.')
    return looked
  }

  view(held: Held, viewer: Viewer, context: ReadContext<object>): unknown {
    const facts = this.factsOf(held, context)
    const tenant = (held[TENANT] ??= {})
    // Reading the viewer is what tells the engine that each device needs a view of its own.
    const { playerIds, isHost, seesAll } =
      facts.isPersonal || viewer.seesAll ? viewer : { playerIds: [], isHost: false, seesAll: false }
    const request: Request = { op: 'view', viewer: { playerIds, isHost, seesAll }, context: told(context) }
    const view =
      playerIds.length > 0 || isHost || seesAll
        ? this.#call(request, held.json, tenant, ([line]) => read(line, 'view'))
        : facts.view
    if (typeof view === 'object' && view) tenantsOfViews.set(view, tenant)
    return view
  }

  read<What extends keyof typeof readings>(
    what: What,
    held: Held,
    context: Changing,
  ): z.infer<(typeof readings)[What]> {
    return this.#call(
      { op: 'read', what, context: told(context) },
      held.json,
      (held[TENANT] ??= {}),
      ([line]) => {
        const reading = checked<unknown>(readings[what], read(line, what), what)
        if (what === 'scores')
          checkPlayers(
            what,
            readings.scores.parse(reading).map(({ playerId }) => playerId),
            context,
          )
        // It was read with the schema of that name.
        return reading as z.infer<(typeof readings)[What]>
      },
    )
  }

  remember(view: unknown, context: Changing): unknown {
    return this.#think('remember', view, context, (memory) => memory)
  }

  choose(what: 'bot' | 'simulateHost', view: unknown, context: Changing): z.infer<typeof botMoveSchema> {
    return this.#think(what, view, context, (move) => checked(botMoveSchema, move, what))
  }

  #think<Value>(
    what: (Request & { op: 'bot' })['what'],
    view: unknown,
    {
      random,
      level,
      memory,
      ...context
    }: Changing & Partial<(Request & { op: 'bot' })['context']> & { random?: Random },
    check: (reply: unknown) => Value,
  ): Value {
    const request: Request = {
      op: 'bot',
      what,
      context: { ...told(context), level, memory: memory ?? undefined },
      random: random?.position ?? NO_DRAWS,
    }
    const tenant = tenantsOfViews.get(Object(view)) ?? null
    return this.#call(request, JSON.stringify(view), tenant, ([line]) => check(read(line, what)))
  }

  #call<Value>(
    request: Request,
    subject: string,
    tenant: object | null,
    take: (lines: string[]) => Value,
  ): Value {
    const { patientMs, startMs, callMs } = PACKAGE_LIMITS
    const isStart = request.op === 'describe' || (request.op === 'apply' && request.happening.kind === 'deal')
    const mostMs = this.#isPatient ? patientMs : isStart ? startMs : callMs
    try {
      return take(this.#sandbox(`${JSON.stringify(request)}\n${subject}`, tenant, mostMs).split('\n', 3))
    } catch (fault) {
      if (fault instanceof PackageFault) this.#onFault(fault)
      throw fault
    }
  }
}
