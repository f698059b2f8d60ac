import { GRACE_MS } from '../../engine/absence'
import { Autoplay } from '../autoplay'
import type { Entry } from '../../engine/entry'
import type { GameManifest, GameRules } from '../../game/manifest'
import { Random } from '../../game/random'
import { BOT_LEVELS, seatOf, type Seat, type SeatStatus } from '../../game/seat'
import type { Session } from '../../engine/session'
import { Simulation } from '../simulation'
import { isTurnBased } from '../../game/turn-settings'
import type { GameValidator } from '../../game/validator'
import { isRefusal } from '../../protocol/refusal'
import { spreadSettings } from './settings-spread'

const SPREAD_GAMES = 12
const MOST_COUNTS = 8
const A_CLASS = 30
const ENOUGH_FAILURES = 3

interface Table {
  game: Simulation
  autoplay: Autoplay
  playerId: string
  takesLatecomers: boolean
}

function changeSeat({ game, playerId }: Table, fields: Partial<Seat>): void {
  // A live host fires what is due before it takes any other entry.
  game.wait(0)
  const seat = seatOf(game.session.play?.seats ?? [], playerId)
  if (seat) game.apply({ kind: 'seats', seats: [{ ...seat, ...fields }] })
}

const setStatus = (table: Table, status: SeatStatus): void => changeSeat(table, { status })

const goAndReturn = (status: SeatStatus) => (table: Table) => {
  setStatus(table, status)
  table.autoplay.play(table.game.now + 2 * GRACE_MS)
  setStatus(table, 'here')
}

const TROUBLES = {
  'goes away for good': (table) => setStatus(table, 'away'),
  'goes away and comes back': goAndReturn('away'),
  leaves: (table) => setStatus(table, 'left'),
  'leaves and comes back': goAndReturn('left'),
  resigns: ({ game, playerId }) => void game.send({ type: 'RESIGN', playerId }),
  'is removed': (table) => changeSeat(table, { status: 'left', wasRemoved: true }),
  'is stood in for': (table) => {
    setStatus(table, 'away')
    table.game.send({ type: 'STAND_IN', playerId: table.playerId })
  },
  'has the last move taken back': ({ game }) => void game.send({ type: 'UNDO' }),
  'is joined by a latecomer': (table) => changeSeat(table, { playerId: 'late', name: 'late', owner: 'late' }),
  'moves to a new device': (table) => {
    const stopgap = { playerId: 'new phone', name: 'new phone', owner: 'new phone' }
    if (table.takesLatecomers) changeSeat(table, stopgap)
    changeSeat(table, { owner: stopgap.owner, continuedAs: stopgap.playerId })
    if (table.takesLatecomers)
      changeSeat(table, { ...stopgap, owner: null, status: 'left', continuedAs: undefined })
  },
} satisfies Record<string, (table: Table) => void>

type Trouble = keyof typeof TROUBLES

export interface TrialPlan {
  seed: string
  players: (Partial<Seat> & { name: string })[]
  config: Record<string, unknown>
  trouble?: { kind: Trouble; playerId: string; at: number }
}

/** One seeded game that bots played as far as they could. */
export interface Trial extends TrialPlan {
  /** All that is needed to play it again. */
  label: string
  log: readonly Entry[]
  history: readonly Session[]
  /** The rules' reason, if they would not start. */
  refused?: string
  /** Why it has no result. */
  failure?: string
}

function labelOf({ seed, players, config, trouble }: TrialPlan): string {
  const cast = players.map(({ name, bot, owner }) =>
    bot ? `${name} (${bot} bot)` : owner ? `${name} (on ${owner}'s device)` : name,
  )
  const twist = trouble ? `; ${trouble.playerId} ${trouble.kind} at ${trouble.at} ms` : ''
  return `seed "${seed}"; players ${cast.join(', ')}; settings ${JSON.stringify(config)}${twist}`
}

export function explain(fault: unknown): string {
  return fault instanceof Error ? (fault.stack?.split('\n', 3).join('\n') ?? fault.message) : String(fault)
}

/** Conformance is about the rules, and a deep search would make it take minutes. */
export function hurried({ validator, ...rules }: GameRules): GameRules {
  const bot: GameValidator['bot'] = (view, context) =>
    validator.bot?.(view, { ...context, level: 'easy' }) ?? null
  return { ...rules, validator: validator.botThinks ? { ...validator, bot } : validator }
}

export function playTrial(rules: GameRules, plan: TrialPlan): Trial {
  const trial: Trial = { ...plan, label: labelOf(plan), log: [], history: [] }
  try {
    const game = new Simulation(hurried(rules), plan)
    Object.assign(trial, { log: game.log, history: game.history })
    const autoplay = new Autoplay(hurried(rules), game)
    if (plan.trouble) {
      autoplay.play(plan.trouble.at)
      game.wait(0)
      TROUBLES[plan.trouble.kind]({
        game,
        autoplay,
        playerId: plan.trouble.playerId,
        takesLatecomers: rules.manifest.lateJoin ?? false,
      })
    }
    autoplay.play()
    return game.result ? trial : { ...trial, failure: `The game does not end: ${autoplay.obstacle}.` }
  } catch (fault) {
    if (isRefusal(fault)) return { ...trial, refused: fault.message }
    return { ...trial, failure: `The rules threw ${explain(fault)}` }
  }
}

/** Every count from 1 that the game takes; from a wide range, the smallest few and some up to a class. */
export function playerCounts({ minPlayers, maxPlayers, playerCounts: only }: GameManifest): number[] {
  if (only) return only
  const fewest = Math.max(1, minPlayers)
  const all = Array.from({ length: maxPlayers - fewest + 1 }, (_, index) => fewest + index)
  if (all.length <= MOST_COUNTS) return all
  return all.filter(
    (count, index) => index < 3 || [MOST_COUNTS, Math.min(maxPlayers, A_CLASS)].includes(count),
  )
}

const people = (count: number): TrialPlan['players'] =>
  Array.from({ length: count }, (_, index) => ({ name: `p${index + 1}` }))

/** By turns: people on their own devices, bots of every level, and two who share a screen among bots. */
function castOf({ onePlayerPerDevice }: GameManifest, count: number, turn: number): TrialPlan['players'] {
  return people(count).map(({ name }, seat) => {
    const bot = { name, bot: BOT_LEVELS[(seat + Math.floor(turn / 3)) % BOT_LEVELS.length] }
    if (turn % 3 === 1) return bot
    if (turn % 3 === 0 || seat === 0) return { name }
    return seat === 1 && !onePlayerPerDevice ? { name, owner: 'p1' } : bot
  })
}

function troublesFor({ lateJoin, maxPlayers }: GameManifest, count: number): Trouble[] {
  const always: Trouble[] = [
    'goes away and comes back',
    'leaves',
    'leaves and comes back',
    'resigns',
    'is removed',
    'is stood in for',
    'has the last move taken back',
    'moves to a new device',
  ]
  return [
    ...always,
    // With nobody there the clock waits, by design.
    ...(count > 1 ? (['goes away for good'] as const) : []),
    ...(lateJoin && count < maxPlayers ? (['is joined by a latecomer'] as const) : []),
  ]
}

/** The default settings at each player count, a spread of other settings, and games that somebody walks out of. */
export function playTrials(rules: GameRules): Trial[] {
  const { manifest, validator } = rules
  const random = new Random(manifest.name)
  const nextSettings = spreadSettings(validator, random)
  const counts = playerCounts(manifest)
  const fewPlayers = counts.filter((count, index) => index === 0 || count <= MOST_COUNTS)

  let failures = 0
  const play = (plan: TrialPlan): Trial[] => {
    // A game that never ends is slow to find out, and a few such are proof enough.
    if (failures >= ENOUGH_FAILURES) return []
    const trial = playTrial(rules, plan)
    if (trial.failure) failures++
    return [trial]
  }

  const usual = counts.flatMap((count) =>
    play({ seed: `usual-${count}`, players: people(count), config: {} }),
  )
  const spread = Array.from({ length: Math.max(SPREAD_GAMES, counts.length) }, (_, turn) => {
    const count = counts[turn] ?? random.pick(fewPlayers)
    const players = castOf(manifest, count, turn)
    const config = nextSettings(players.map(({ name }) => name))
    return play({ seed: `spread-${turn}`, players, config })
  })
  const calm = [...usual, ...spread.flat()]

  const troubled = fewPlayers.slice(0, 3).flatMap((count) => {
    const models = calm.filter(({ players, log, failure }) => players.length === count && log[0] && !failure)
    if (models.length === 0) return []
    return troublesFor(manifest, count).flatMap((kind) => {
      const { seed, config, log } = random.pick(models)
      const players = people(count)
      const { at } = random.pick(log.slice(0, Math.ceil(log.length / 2)))
      const trouble = { kind, playerId: random.pick(players).name, at }
      // A game over days is meant to wait for somebody who has gone.
      const turnClock = kind === 'goes away for good' &&
        isTurnBased(validator.defaultConfig) && { turnClock: 'off' }
      return play({ seed, players, config: { ...config, ...turnClock }, trouble })
    })
  })
  return [...calm, ...troubled]
}
