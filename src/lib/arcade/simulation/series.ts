import { isRefusal, refusal, RefusalError } from '../protocol/refusal'
import { Autoplay } from './autoplay'
import type { GameRules } from '../game/manifest'
import type { FinishedResult, Outcome } from '../game/result'
import type { BotLevel } from '../game/seat'
import { Simulation } from './simulation'

/** In standard deviations. A fair game is called unfair about once in 700 series, for each seat. */
const BEYOND_CHANCE = 3
const FAILURES_LISTED = 10

export interface SeriesOptions {
  games: number
  seed: string
  /** One for each seat. */
  levels: BotLevel[]
  config: Record<string, unknown>
}

export interface Spread {
  mean: number
  least: number
  most: number
}

/** What came of many games between the same bots in the same seats. Lists go by seat. */
export interface Series extends SeriesOptions {
  game: string
  finished: number
  /** In all games together. */
  moves: number
  wins: number[]
  draws: number[]
  /** Wins as a share of the finished games. */
  winRates: number[]
  /** Of the finished games, if there are any. */
  length: { moves: Spread; seconds: Spread } | null
  /** Counted from 1: a seat that wins too often against bots of its own level. */
  favouredSeat: number | null
  /** The first few games that did not finish. */
  failures: { number: number; reason: string }[]
}

type Played = { moves: number } & ({ result: FinishedResult } | { reason: string })

const seatName = (seat: number): string => `seat-${seat + 1}`
const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0)

function spreadOf(values: number[]): Spread {
  const sorted = values.toSorted((a, b) => a - b)
  const mean = Math.round((10 * sum(values)) / values.length) / 10
  return { mean, least: sorted[0] ?? 0, most: sorted.at(-1) ?? 0 }
}

function playOne(rules: GameRules, { levels, config }: SeriesOptions, seed: string): Played {
  try {
    const players = levels.map((bot, seat) => ({ name: seatName(seat), bot }))
    const game = new Simulation(rules, { players, config, seed })
    const autoplay = new Autoplay(rules, game)
    autoplay.play()
    const moves = game.log.filter(({ kind }) => kind === 'move').length
    return game.result ? { moves, result: game.result } : { moves, reason: `${autoplay.obstacle}.` }
  } catch (fault) {
    // A refusal to start is about the options, and so holds for every game.
    if (isRefusal(fault)) throw fault
    return { moves: 0, reason: `the rules threw ${String(fault)}` }
  }
}

function findFavouredSeat(wins: number[], levels: BotLevel[]): number | null {
  if (new Set(levels).size > 1) return null
  const [total, share, most] = [sum(wins), 1 / wins.length, Math.max(...wins)]
  const chance = BEYOND_CHANCE * Math.sqrt(total * share * (1 - share))
  return most - total * share > chance ? wins.indexOf(most) + 1 : null
}

/** Throws a refusal if the game does not take these settings or this many players. */
export function playSeries(rules: GameRules, options: SeriesOptions): Series {
  const settings = Object.keys(rules.validator.defaultConfig)
  const unknown = Object.keys(options.config).find((name) => !settings.includes(name))
  if (unknown !== undefined) {
    const message = `This game has no setting called "${unknown}". Its settings are: ${settings.join(', ')}.`
    throw new RefusalError(refusal('bad-settings', message))
  }
  const played = Array.from({ length: options.games }, (_, index) =>
    playOne(rules, options, `${options.seed}:${index + 1}`),
  )
  const finished = played.filter((game) => 'result' in game)
  const rows = finished.flatMap(({ result }) => result.players)
  const bySeat = (wanted: Outcome): number[] =>
    options.levels.map(
      (_, seat) =>
        rows.filter(({ playerId, outcome }) => playerId === seatName(seat) && outcome === wanted).length,
    )
  const wins = bySeat('won')
  const lengths = {
    moves: spreadOf(finished.map(({ moves }) => moves)),
    seconds: spreadOf(finished.map(({ result }) => Math.round(result.duration / 1000))),
  }
  return {
    game: rules.manifest.name,
    ...options,
    finished: finished.length,
    moves: sum(played.map(({ moves }) => moves)),
    wins,
    draws: bySeat('drawn'),
    winRates: wins.map((count) => count / (finished.length || 1)),
    length: finished.length > 0 ? lengths : null,
    favouredSeat: findFavouredSeat(wins, options.levels),
    failures: played
      .flatMap((game, index) => ('reason' in game ? { number: index + 1, reason: game.reason } : []))
      .slice(0, FAILURES_LISTED),
  }
}
