import { Command, InvalidArgumentError, Option } from 'commander'
import { counted } from '@/lib/plural'
import { BOT_LEVELS, type BotLevel } from '@/lib/arcade/game/seat'
import { percentage } from '@/lib/arcade/game/result'
import { playSeries, type Series, type Spread } from '@/lib/arcade/simulation/series'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { findRules } from './find-rules'

interface Flags {
  games: number
  players?: number
  seed: string
  level: BotLevel[]
  set?: Record<string, unknown>
  json?: boolean
}

const wholeNumberUpTo =
  (most: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= most) return Number(text)
    throw new InvalidArgumentError(`Give a whole number from 1 to ${most}.`)
  }

function levelList(text: string): BotLevel[] {
  return text.split(',').map((name) => {
    const level = BOT_LEVELS.find((known) => known === name.trim())
    if (!level) throw new InvalidArgumentError(`The levels are ${BOT_LEVELS.join(', ')}.`)
    return level
  })
}

function addSetting(text: string, earlier: Flags['set']): Flags['set'] {
  const [, name, value = ''] = /^([^=]+)=(.*)$/.exec(text) ?? []
  if (!name) throw new InvalidArgumentError('Write a setting as NAME=VALUE.')
  try {
    return { ...earlier, [name]: JSON.parse(value) }
  } catch {
    // A word needs no quotes.
    return { ...earlier, [name]: value }
  }
}

const describeSpread = ({ mean, least, most }: Spread, unit: string): string =>
  `${mean} ${unit} on average, from ${least} to ${most}`

function describe(series: Series): string {
  const { game, games, finished, length, levels, wins, draws, favouredSeat } = series
  const seats = levels.map((level, seat) => {
    const [won = 0, drawn = 0] = [wins[seat], draws[seat]]
    const share = (count: number): string => `${percentage(count, finished)}% (${count})`
    return `Seat ${seat + 1} (${level}): won ${share(won)}, drew ${share(drawn)}`
  })
  return [
    `${game}: ${finished} of ${counted(games, 'game')} finished, with seed "${series.seed}".`,
    ...(length ? [`Length: ${describeSpread(length.moves, 'moves')}`] : []),
    ...(length ? [`Time: ${describeSpread(length.seconds, 'seconds')}`] : []),
    ...seats,
    ...(favouredSeat
      ? [`Seat ${favouredSeat} wins more often than chance explains: the game may be unfair.`]
      : []),
  ].join('\n')
}

async function simulate(name: string, { json, level, set, ...flags }: Flags): Promise<void> {
  const rules = await findRules(name)
  const { minPlayers, maxPlayers } = rules.manifest
  const players = flags.players ?? Math.min(maxPlayers, Math.max(minPlayers, level.length, 2))
  if (level.length > 1 && level.length !== players)
    throw new Error(`Give --level one level for all, or one for each of the ${players} players.`)
  const levels = level.length > 1 ? level : Array.from({ length: players }).flatMap(() => level)

  const series = playSeries(rules, { games: flags.games, seed: flags.seed, levels, config: set ?? {} })
  console.log(json ? JSON.stringify(series) : describe(series))
  const [failure] = series.failures
  if (failure) throw new Error(`Game ${failure.number} did not finish: ${failure.reason}`)
}

export const simulateCommand = new Command('simulate')
  .description('let bots play whole games, and report their length and the wins by seat')
  .argument('<game>', "the game's name, as in its address")
  .option('--games <n>', 'how many games to play', wholeNumberUpTo(LIMITS.simulatedGames), 100)
  .option(
    '--players <n>',
    'how many bots play (default: 2 where the game allows)',
    wholeNumberUpTo(LIMITS.playersPerRoom),
  )
  .option('--seed <text>', 'the same seed plays the same games', '1')
  .addOption(
    new Option('--level <levels>', `${BOT_LEVELS.join(', ')}; or one for each seat, as in easy,hard`)
      .argParser(levelList)
      .default(['medium'], 'medium'),
  )
  .option('--set <name=value>', 'change a setting of the game; may be repeated', addSetting)
  .option('--json', 'print the figures as JSON')
  .action(simulate)
