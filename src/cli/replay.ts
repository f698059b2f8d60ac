import { readFileSync, statSync } from 'node:fs'
import { Command } from 'commander'
import { Catalog } from '@/lib/arcade/game/catalog'
import { FILE_TOO_LARGE, openGameFile, readGameFile } from '@/lib/arcade/saved-games/game-file'
import { seatOf } from '@/lib/arcade/game/seat'
import type { Play } from '@/lib/arcade/engine/session'
import { headlineOf } from '@/lib/arcade/game/standings'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { RefusalError } from '@/lib/arcade/protocol/refusal'

function readText(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats?.isFile()) throw new Error(`There is no file at ${path}.`)
  if (stats.size > LIMITS.savedGameBytes) throw new RefusalError(FILE_TOO_LARGE)
  return readFileSync(path, 'utf8')
}

function describe({ result, seats, awaited }: Play): string[] {
  const nameOf = (playerId: string): string => seatOf(seats, playerId)?.name ?? playerId
  if (!result)
    return [
      `Not finished.${awaited.length > 0 ? ` To move: ${awaited.map(({ playerId }) => nameOf(playerId)).join(', ')}.` : ''}`,
    ]
  return [
    headlineOf(result, seats),
    ...result.players.map(
      ({ rank, playerId, outcome, score }) =>
        `${rank}. ${nameOf(playerId)}: ${outcome}${score === null ? '' : `, ${score} ${result.scoreLabel ?? 'points'}`}`,
    ),
  ]
}

async function replay(path: string, { json }: { json?: boolean }): Promise<void> {
  const file = readGameFile(readText(path))
  if (!file.ok) throw new RefusalError(file)
  const catalog = new Catalog((await import('@/arcade-games/validators')).validators)
  const rules = catalog.find(file.game)
  if (!rules) throw new RefusalError(catalog.unknown(file.game))
  const opened = openGameFile(rules, file)
  if (!opened.ok) throw new RefusalError(opened)
  const { game, version, entries, session } = opened
  const { play } = session
  const players = play?.seats.map(({ playerId, name }) => ({ playerId, name })) ?? []
  const result = play?.result ?? null
  if (json)
    return console.log(
      JSON.stringify({ game, version, entries: entries.length, players, finished: result !== null, result }),
    )
  const lines = [
    `${rules.manifest.displayName}: all ${entries.length} entries are sound.`,
    ...(play ? describe(play) : []),
  ]
  // A name comes from the file, and must not be able to drive the terminal.
  console.log(lines.map((line) => line.replace(/\p{Cc}/gu, ' ')).join('\n'))
}

export const replayCommand = new Command('replay')
  .description('check a saved game and print its result')
  .argument('<file>', 'a game that was saved from the arcade')
  .option('--json', 'print the result as JSON')
  .action(replay)
