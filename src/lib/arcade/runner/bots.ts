import { isRefusal } from '../protocol/refusal'
import type { Action } from '../engine/entry'
import type { GameRules } from '../game/manifest'
import { Random } from '../game/random'
import type { Seat } from '../game/seat'
import { rulesFor } from '../game/versions'
import { awaitedOf, type Play, type Session } from '../engine/session'
import { askBot, hurriedly, type BotAnswer, type BotQuestion, type Think } from './thinking'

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

/** Where bots that search do it. */
export interface Thinker {
  think: Think
  /** A plan has arrived. */
  onPlan(): void
  reportFault(fault: unknown): void
}

/** The moves that a session's bots and stand-ins mean to make. Each sees only its own view. */
export class Bots {
  readonly #rules: GameRules
  readonly #plans = new Map<string, Plan>()
  readonly #memories = new Map<string, unknown>()
  readonly #playsFor: (seat: Seat) => boolean
  readonly #thinker: Thinker | undefined
  /** The step that each bot is thinking about. */
  readonly #thinking = new Map<string, { since: number }>()
  #round = 0

  constructor(
    rules: GameRules,
    playsFor = (seat: Seat): boolean => seat.bot !== null || seat.standIn,
    thinker?: Thinker,
  ) {
    this.#thinker = rules.validator.botThinks ? thinker : undefined
    this.#rules = rules
    this.#playsFor = playsFor
  }

  /** Shows the bots a session, and asks those whose turn it is. */
  observe(session: Session, now: number): void {
    const { play } = session
    if (play?.startedAt !== this.#round) this.#memories.clear()
    this.#round = play?.startedAt ?? 0
    if (!play || session.phase !== 'playing') {
      this.#thinking.clear()
      return this.#plans.clear()
    }
    for (const seat of play.seats) {
      if (this.#playsFor(seat)) this.#observeAs(seat, session, play, now)
      else if (this.#plans.size + this.#thinking.size > 0) this.forget(seat)
    }
  }

  #observeAs({ playerId, bot }: Seat, { config, revision }: Session, play: Play, now: number): void {
    const { validator } = rulesFor(this.#rules, play)
    const since = awaitedOf(play, playerId)?.since
    const earlier = this.#plans.get(playerId) ?? this.#thinking.get(playerId)
    if (earlier?.since !== since) this.forget({ playerId })
    const mustPlan = since !== undefined && earlier?.since !== since
    if (!mustPlan && !validator.remember) return

    const shared = { config, seats: play.seats, now }
    const view = validator.view(play.state, { playerIds: [playerId], isHost: false }, shared)
    const seed = `${play.seed}:bot:${playerId}:${revision - play.startedAt}:${now}`
    const context = { ...shared, playerId, level: bot ?? 'medium', memory: this.#memories.get(playerId) }
    if (validator.remember) {
      context.memory = validator.remember(view, { ...context, random: new Random(`${seed}:memory`) })
      this.#memories.set(playerId, context.memory)
    }
    if (!mustPlan) return
    const question = { game: this.#rules.manifest.name, view, context, seed }
    if (this.#thinker) void this.#ponder(this.#thinker, question, since).catch(this.#thinker.reportFault)
    else this.#plan(question, since, askBot(validator, question))
  }

  async #ponder(
    { think, onPlan, reportFault }: Thinker,
    question: BotQuestion,
    since: number,
  ): Promise<void> {
    const { playerId } = question.context
    const thought = { since }
    this.#thinking.set(playerId, thought)
    const choice = await think(question).catch((fault: unknown) => {
      reportFault(fault)
      // Where there is no other thread, a short search on this one lets the game go on. One that overran never runs here.
      return isRefusal(fault) ? null : askBot(this.#rules.validator, hurriedly(question))
    })
    if (this.#thinking.get(playerId) !== thought) return
    this.#thinking.delete(playerId)
    this.#plan(question, since, choice)
    onPlan()
  }

  #plan({ context: { playerId, now } }: BotQuestion, since: number, choice: BotAnswer): void {
    if (!choice) return
    const action: Plan['action'] = {
      kind: 'move',
      type: choice.type,
      playerId,
      data: choice.data,
      byBot: true,
    }
    this.#plans.set(playerId, { playerId, action, due: now + delayOf(choice), since })
  }

  next(): Plan | undefined {
    let next: Plan | undefined
    for (const plan of this.#plans.values()) if (!next || plan.due < next.due) next = plan
    return next
  }

  forget({ playerId }: Pick<Plan, 'playerId'>): void {
    this.#plans.delete(playerId)
    this.#thinking.delete(playerId)
  }
}
