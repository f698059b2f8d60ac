import { Catalog } from '@/lib/arcade/game/catalog'
import type { BotLevel } from '@/lib/arcade/game/seat'
import { playSeries } from '@/lib/arcade/simulation/series'
import { validators } from '@/arcade-games/validators'

const RUNGS: [BotLevel, BotLevel][] = [
  ['medium', 'easy'],
  ['hard', 'medium'],
]
const TARGET = 0.7

interface Options {
  /** A game's name, or true for every game whose bots search. */
  ladder: string | true
  games: string
}

/** Each level against the one below, for half of the games in each seat. A win is a point, and a draw half. */
export function ladder({ ladder: name, games }: Options): object[] {
  const catalog = new Catalog(validators)
  const all = Object.values(validators).filter(({ validator }) => validator.botThinks)
  const named = name === true ? undefined : catalog.find(name)
  if (name !== true && !named) throw new Error(catalog.unknown(name).message)
  const half = Number(games) / 2
  if (!Number.isInteger(half) || half < 1) throw new Error('--games takes an even number.')

  return (named ? [named] : all).flatMap((rules) =>
    RUNGS.map(([level, against]) => {
      console.error(`${rules.manifest.name}: ${level} against ${against}`)
      const began = process.cpuUsage()
      const total = { won: 0, drawn: 0, moves: 0 }
      for (const seat of [0, 1]) {
        const levels = seat === 0 ? [level, against] : [against, level]
        const series = playSeries(rules, { games: half, seed: `ladder ${seat}`, levels, config: {} })
        if (series.failures[0]) throw new Error(`A game did not finish: ${series.failures[0].reason}`)
        total.won += series.wins[seat] ?? 0
        total.drawn += series.draws[seat] ?? 0
        total.moves += series.moves
      }
      const { won, drawn, moves } = total
      const share = (won + drawn / 2) / (2 * half)
      const msPerMove = Number((process.cpuUsage(began).user / 1000 / moves).toPrecision(2))
      return {
        game: rules.manifest.name,
        level,
        against,
        won,
        drawn,
        lost: 2 * half - won - drawn,
        share,
        isMet: share >= TARGET,
        msPerMove,
      }
    }),
  )
}
