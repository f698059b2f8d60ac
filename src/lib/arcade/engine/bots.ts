import type { Action } from './entry'
import type { GameRules } from './manifest'
import { Random } from './random'
import type { Seat } from './seat'
import { awaitedOf, type Play, type Session } from './session'

const USUAL_DELAY_MS = 900
const SHORTEST_DELAY_MS = 50

export function delayOf({ delay = USUAL_DELAY_MS }: { delay?: number }): number {
  return Math.max(SHORTEST_DELAY_MS, Math.round(delay))
}

export interface Plan {
  playerId: string
  action: Action & { kind: 'move' }
  /** In game time. */
  due: number
  /** The step that it answers. */
  since: number
}

/** The moves that a session's bots and stand-ins mean to make. Each sees only its own view. */
export class Bots {
  readonly #rules: GameRules
  readonly #plans = new Map<string, Plan>()
  readonly #memories = new Map<string, unknown>()
  readonly #playsFor: (seat: Seat) => boolean
  #round = 0

  constructor(rules: GameRules, playsFor = (seat: Seat): boolean => seat.bot !== null || seat.standIn) {
    this.#rules = rules
    this.#playsFor = playsFor
  }

  /** Shows the bots a session, and asks those whose turn it is. */
  observe(session: Session, now: number): void {
    const { play } = session
    if (play?.startedAt !== this.#round) this.#memories.clear()
    this.#round = play?.startedAt ?? 0
    if (!play || session.phase !== 'playing') return this.#plans.clear()
    for (const seat of play.seats) {
      if (this.#playsFor(seat)) this.#observeAs(seat, session, play, now)
      else this.#plans.delete(seat.playerId)
    }
  }

  #observeAs({ playerId, bot }: Seat, { config, revision }: Session, play: Play, now: number): void {
    const { validator } = this.#rules
    const since = awaitedOf(play, playerId)?.since
    if (this.#plans.get(playerId)?.since !== since) this.#plans.delete(playerId)
    const mustPlan = since !== undefined && !this.#plans.has(playerId)
    if (!mustPlan && !validator.remember) return

    const shared = { config, seats: play.seats, now }
    const view = validator.view(play.state, { playerIds: [playerId], isHost: false }, shared)
    const random = new Random(`${play.seed}:bot:${playerId}:${revision - play.startedAt}:${now}`)
    const context = {
      ...shared,
      playerId,
      level: bot ?? 'medium',
      random,
      memory: this.#memories.get(playerId),
    }
    if (validator.remember) this.#memories.set(playerId, (context.memory = validator.remember(view, context)))

    const choice = mustPlan ? validator.bot?.(view, context) : null
    if (!choice || since === undefined) return
    const action: Plan['action'] = {
      kind: 'move',
      type: choice.type,
      playerId,
      data: choice.data,
      byBot: true,
    }
    const due = now + delayOf(choice)
    this.#plans.set(playerId, { playerId, action, due, since })
  }

  next(): Plan | undefined {
    let next: Plan | undefined
    for (const plan of this.#plans.values()) if (!next || plan.due < next.due) next = plan
    return next
  }

  forget({ playerId }: Pick<Plan, 'playerId'>): void {
    this.#plans.delete(playerId)
  }
}
