import { advance } from '@/lib/arcade/engine/advance'
import type { Play, Session } from '@/lib/arcade/engine/session'
import { faceOf } from '@/lib/arcade/engine/view'
import type { GameRules } from '@/lib/arcade/game/manifest'
import { Random } from '@/lib/arcade/game/random'
import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { Autoplay } from '@/lib/arcade/simulation/autoplay'
import { difference } from '@/lib/arcade/simulation/conformance/json'
import { nameOf, viewersOf } from '@/lib/arcade/simulation/conformance/subject'
import { Simulation } from '@/lib/arcade/simulation/simulation'
import type { Request } from './boundary'
import { soleVersion } from './installed-game'
import { isModule } from './manifest'
import { GATES, type Gate, type GateReport, type GateResult, type Release } from './release'
import { PackageFault } from './sandbox/fault'
import type { Sandbox } from './sandbox/sandbox'

const TURNS = 50
/** Of each game's entries, so many are looked at closely. */
const INSPECTED = 60
const NAMES = ['Ana', 'Ben', 'Cai', 'Dev', 'Eli', 'Fay', 'Gus', 'Hal']

const WITHOUT_BOT: Partial<Record<Gate, string>> = {
  interface:
    'The module has no legal_moves, so no bot played it: only its exports and its start were checked.',
  security: 'No move was made, so only its imports and its start were checked.',
  determinism: 'No move was made, so only its start was compared.',
  performance: 'No move was made, so only its start was timed.',
}

export class GateFailure extends Error {
  readonly gate: Gate

  constructor(gate: Gate, message: string) {
    super(message)
    this.gate = gate
  }
}

/** Blames whatever was thrown on a gate. The others count as not tried, but for those in `passed`. */
export function failedReport(
  thrown: unknown,
  passed: Gate[] = [],
  reproduce?: GateResult['reproduce'],
): GateReport {
  const blame = (): [Gate, string] => {
    if (thrown instanceof GateFailure) return [thrown.gate, thrown.message]
    if (thrown instanceof PackageFault)
      return [
        thrown.kind === 'reach' ? 'security' : thrown.isOverrun ? 'performance' : 'interface',
        thrown.detail,
      ]
    if (isRefusal(thrown)) return ['interface', `The game refused to start: ${thrown.message}`]
    throw thrown
  }
  const [failed, message] = blame()
  const gates = GATES.map((gate): GateResult =>
    gate === failed
      ? { gate, status: 'failed', message, reproduce }
      : { gate, status: passed.includes(gate) ? 'passed' : 'skipped' },
  )
  return { ok: false, gates }
}

const stateOf = (session?: Session): unknown => JSON.parse(Object(session?.play?.state).json ?? 'null')

class Examination {
  readonly #rules: GameRules
  readonly #games: { seed: string; players: number; game: Simulation }[] = []
  /** How far into which game the examination is. */
  #at: { seed: string; players: number; game?: Simulation; revision?: number } | undefined
  #lastCall = ''
  #quietFault: PackageFault | undefined

  constructor(release: Release, sandbox: Sandbox) {
    const watched: Sandbox = (lines, ...rest) => sandbox((this.#lastCall = lines), ...rest)
    this.#rules = soleVersion(release, watched, (fault) => (this.#quietFault ??= fault))
  }

  reproduce(thrown: unknown): GateResult['reproduce'] {
    if (!this.#at) return undefined
    const { seed, players, game, revision } = this.#at
    const moves = (game?.log.slice(0, revision) ?? []).flatMap((entry) =>
      entry.kind === 'move' ? { playerId: entry.playerId, type: entry.type, data: entry.data } : [],
    )
    const last: Request = JSON.parse(this.#lastCall.split('\n', 1)[0] || '{}')
    if (thrown instanceof PackageFault && last.op === 'apply' && last.happening.kind === 'move')
      moves.push({
        playerId: last.context.playerId ?? null,
        type: last.happening.type,
        data: last.happening.data,
      })
    return { seed, players, moves }
  }

  interface(): void {
    const { minPlayers, maxPlayers } = this.#rules.manifest
    for (let players = minPlayers; players <= maxPlayers; players++) this.#add(players)
  }

  security(): void {
    const { scrambleSecrets } = this.#rules.validator
    if (scrambleSecrets === 'none') return
    this.#inspectEach((session, play) => {
      const { config, time: now } = session
      for (const viewer of viewersOf(play)) {
        const state = { ...Object(play.state) }
        scrambleSecrets(state, viewer, {
          config,
          seats: play.seats,
          now,
          random: new Random(`${session.revision}`),
        })
        const [real, other] = [session, { ...session, play: { ...play, state } }].map(
          (each) => faceOf(this.#rules, each, viewer).state,
        )
        if (JSON.stringify(real) !== JSON.stringify(other))
          throw new GateFailure(
            'security',
            `A secret reaches ${nameOf(viewer)}, at ${difference(real, other, 'view') ?? 'the order of some keys'}.`,
          )
      }
    })
  }

  /** The third run starts each entry in a new sandbox, as a server does after a restart. */
  determinism(): void {
    const compare = (expected: Session | undefined, got: Session | undefined, hint: string): void => {
      const differs = difference(stateOf(expected), stateOf(got), 'state')
      if (differs) throw new GateFailure('determinism', `${hint}, at ${differs}.`)
    }
    for (const { seed, players, game } of this.#games) {
      const again = this.#play(seed, players)
      game.history.forEach((session, revision) => {
        this.#at = { seed, players, game, revision }
        compare(session, again.history[revision], 'Two runs from one seed differ')
      })
    }
    this.#inspectEach((session, _, { history, log }) => {
      const [before, entry] = [history[session.revision - 1], log[session.revision - 1]]
      const next = entry && advance(this.#rules, JSON.parse(JSON.stringify(before)), entry)
      if (next?.fault !== undefined) throw next.fault
      compare(
        session,
        next?.ok ? next.session : undefined,
        'It keeps something outside its state, such as in a global: after a restart the game differs',
      )
    })
  }

  performance(): void {
    const turns = (): number => this.#games.reduce((sum, { game }) => sum + game.log.length, 0)
    while (this.#rules.validator.bot && turns() < TURNS) this.#add(this.#rules.manifest.maxPlayers)
    this.#inspectEach((session, play) => {
      const { config, time: now } = session
      for (const viewer of viewersOf(play)) faceOf(this.#rules, session, viewer)
      const { scores, progress, titleOf, answersOf } = this.#rules.validator
      const context = { config, seats: play.seats, now }
      for (const read of [scores, progress, titleOf]) read?.(play.state, context)
      for (const { playerId } of play.seats) answersOf?.(play.state, playerId, context)
      // In a live game these fail without a word.
      if (this.#quietFault) throw this.#quietFault
    })
  }

  #add(players: number): void {
    const seed = `gate-${this.#games.length + 1}`
    this.#games.push({ seed, players, game: this.#play(seed, players) })
  }

  #play(seed: string, players: number): Simulation {
    this.#at = { seed, players }
    const game = new Simulation(this.#rules, { players: NAMES.slice(0, players), seed })
    this.#at.game = game
    if (!this.#rules.validator.bot) return game
    const autoplay = new Autoplay(this.#rules, game)
    autoplay.play()
    if (!game.result)
      throw new GateFailure('interface', `Bots did not finish a game of ${players}: ${autoplay.obstacle}.`)
    return game
  }

  #inspectEach(inspect: (session: Session, play: Play, game: Simulation) => void): void {
    for (const { seed, players, game } of this.#games) {
      const sessions = game.history.slice(1)
      for (const session of [
        ...sessions.slice(0, INSPECTED - 1),
        ...sessions.slice(INSPECTED - 1).slice(-1),
      ]) {
        this.#at = { seed, players, game, revision: session.revision }
        if (session.play) inspect(session, session.play, game)
      }
    }
  }
}

/** Plays a version that has loaded. It stops at the first failure. */
export function runGates(release: Release, sandbox: Sandbox): GateReport {
  const hasBot = release.description.hooks.includes('bot')
  if (!hasBot && !isModule(release.manifest))
    return failedReport(
      new GateFailure('interface', 'The validator has no bot, so nothing can show that a game ends.'),
    )
  const examination = new Examination(release, sandbox)
  const passed: Gate[] = []
  try {
    for (const gate of GATES) passed.push((examination[gate](), gate))
  } catch (thrown) {
    return failedReport(thrown, passed, examination.reproduce(thrown))
  }
  return {
    ok: true,
    gates: GATES.map((gate) => ({ gate, status: 'passed', ...(!hasBot && { message: WITHOUT_BOT[gate] }) })),
  }
}
