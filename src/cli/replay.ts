import { readFileSync, statSync } from 'node:fs'
import { Command } from 'commander'
import { FILE_TOO_LARGE, openGameFile, readGameFile } from '@/lib/arcade/saved-games/game-file'
import { seatOf } from '@/lib/arcade/game/seat'
import { seedHashOf } from '@/lib/arcade/engine/replay-id'
import type { Play } from '@/lib/arcade/engine/session'
import { headlineOf } from '@/lib/arcade/game/standings'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { RefusalError } from '@/lib/arcade/protocol/refusal'
import { findRules } from './find-rules'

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

async function replay(
  path: string,
  { json, seedHash: seen }: { json?: boolean; seedHash?: string },
): Promise<void> {
  const file = readGameFile(readText(path))
  if (!file.ok) throw new RefusalError(file)
  const rules = await findRules(file.game)
  const opened = openGameFile(rules, file)
  if (!opened.ok) throw new RefusalError(opened)
  const { game, version, entries, session } = opened
  const { play } = session
  const seedHash = seedHashOf(play?.seed ?? '')
  for (const published of [play?.seedHash, seen?.toLowerCase()])
    if (published !== undefined && published !== seedHash)
      throw new Error(`The seed does not match the hash that was published. Its own hash is ${seedHash}.`)
  const isPublished = play?.seedHash !== undefined || seen !== undefined
  const players = play?.seats.map(({ playerId, name }) => ({ playerId, name })) ?? []
  const result = play?.result ?? null
  if (json)
    return console.log(
      JSON.stringify({
        game,
        version,
        entries: entries.length,
        players,
        finished: result !== null,
        result,
        ...(isPublished && { seed: play?.seed, seedHash }),
      }),
    )
  const lines = [
    `${rules.manifest.displayName}: all ${entries.length} entries are sound.`,
    ...(play ? describe(play) : []),
    ...(isPublished ? [`The seed ${play?.seed} matches its published hash, ${seedHash}.`] : []),
  ]
  // A name comes from the file, and must not be able to drive the terminal.
  console.log(lines.map((line) => line.replace(/\p{Cc}/gu, ' ')).join('\n'))
}

export const replayCommand = new Command('replay')
  .description('check a saved game and print its result')
  .argument('<file>', 'a game that was saved from the arcade')
  .option('--json', 'print the result as JSON')
  .option('--seed-hash <hash>', 'the hash that was shown during the game, to check the seed against')
  .action(replay)
