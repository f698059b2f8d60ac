import { LIMITS } from '../protocol/limits'
import { Bots, delayOf } from '../runner/bots'
import type { Answer } from '../runner/runner'
import type { GameRules } from '../game/manifest'
import { isClockRunning } from '../engine/session'
import type { Simulation } from './simulation'
import type { GameMove } from '../game/validator'
import { faceOf } from '../engine/view'

/** Plays a simulation by itself. The game's bot moves for the people who are there, and `simulateHost` for the host. */
export class Autoplay {
  readonly #rules: GameRules
  readonly #game: Simulation
  readonly #people: Bots
  #hostPlan: { move: GameMove; due: number } | null = null
  #steps = 0
  #lastRefusal: string | null = null

  constructor(rules: GameRules, game: Simulation) {
    this.#rules = rules
    this.#game = game
    this.#people = new Bots(rules, ({ bot, standIn, status }) => !bot && !standIn && status === 'here')
  }

  /** Plays until the game ends or gets stuck, or `until` in game time. Lets out what the rules throw. */
  play(until = Infinity): void {
    while (this.#steps < LIMITS.savedGameEntries) {
      const answer = this.#next(until)
      if (!answer) return
      this.#steps++
      this.#lastRefusal = answer.ok ? null : answer.message
    }
  }

  /** Why `play` stopped short of a result. */
  get obstacle(): string {
    const { turn } = this.#game
    if (!this.#rules.validator.bot) return 'it has no bot'
    if (this.#lastRefusal) return `a bot's move is refused: "${this.#lastRefusal}"`
    if (this.#steps >= LIMITS.savedGameEntries) {
      return `it is still going after ${this.#steps} moves and timers (if the host should end it, add simulateHost)`
    }
    if (turn.length > 0) return `it waits for ${turn.join(', ')}, and the bot has no move`
    return "it is nobody's turn and no timer is set (if the host should move, add simulateHost)"
  }

  #next(until: number): Answer | null {
    const game = this.#game
    if (!isClockRunning(game.session)) return this.#leadAlone(until)
    this.#people.observe(game.session, game.now)
    const [person, host] = [this.#people.next(), this.#planForHost()]
    const due = Math.min(person?.due ?? Infinity, host?.due ?? Infinity)
    const answer = game.next(Math.min(due, until))
    if (answer || due > until) return answer
    if (person?.due === due) {
      this.#people.forget(person)
      return this.#sendAt(due, { ...person.action, playerId: person.playerId })
    }
    this.#hostPlan = null
    return host && this.#sendAt(due, host.move)
  }

  /** With every player gone the clock stands still, but a host who needs no players can still finish. */
  #leadAlone(until: number): Answer | null {
    if (this.#rules.manifest.minPlayers > 0 || this.#game.result || until < Infinity) return null
    const host = this.#planForHost()
    return host && this.#sendAt(this.#game.now, host.move)
  }

  #sendAt(time: number, { type, data, playerId }: GameMove & { playerId?: string }): Answer {
    this.#game.now = Math.max(this.#game.now, time)
    return this.#game.send({ type, data, playerId })
  }

  #planForHost(): { move: GameMove; due: number } | null {
    const { validator } = this.#rules
    if (!validator.simulateHost) return null
    const { session, now } = this.#game
    const { state, config, seats } = faceOf(this.#rules, session, { playerIds: [], isHost: true })
    const move = validator.simulateHost(state, { config, seats, now })
    const earlier = this.#hostPlan?.move.type === move?.type ? this.#hostPlan : null
    return (this.#hostPlan = move && { move, due: earlier?.due ?? now + delayOf(move) })
  }
}
