import { expect, test } from 'vitest'
import { ReplayApi } from '@/lib/arcade/client'
import { replayIdOf } from '@/lib/arcade/engine/replay-id'
import type { SavedGame } from '@/lib/arcade/saved-games/saved-game'
import { savedGame, scriptedGames, soloWin } from '../stats/testing/scripted-game'
import { lowerLimit } from '../testing/lowered-limit'
import { testArcade } from '../testing/test-arcade'
import { account } from '../accounts/testing/devices'

const withStart = (saved: SavedGame, fields: (start: { seats: object[] }) => object) =>
  ({
    ...saved,
    entries: saved.entries.map((entry) =>
      entry.kind === 'start' ? { ...entry, ...fields(entry as never) } : entry,
    ),
  }) as SavedGame

test('a player who is deleted in mid-game is not named in its replay', async () => {
  const arcade = await testArcade({ games: scriptedGames })
  const host = await arcade.host(['Ana'], { game: 'scripted' })
  const fay = await arcade.join(host.code, 'Philippa')
  await host.room.send({ type: 'START_GAME' })
  await fay.me.removePlayer(fay.id)
  await host.room.send({ type: 'END', data: { result: soloWin(host.id) } })
  const replay = JSON.stringify(await new ReplayApi(host.me).find(host.room.session.result!.id))
  expect([replay.includes('Ana'), replay.includes('Philippa')]).toEqual([true, false])
})

test('an upload keeps no padding and no deleted name, counts against a share, and goes with its sender', async () => {
  const arcade = await testArcade({ games: scriptedGames })
  const [me, stranger] = [await arcade.guest(), new ReplayApi(await arcade.guest())]
  const { id } = await me.addPlayer({ name: 'Ana' })
  const padded = withStart(savedGame(soloWin(id), { seed: 'first' }), ({ seats }) => ({
    material: 'x'.repeat(1_000_000),
    config: { padding: 'x'.repeat(1_000_000) },
    seats: [...seats, { ...seats[0], playerId: 'deleted', name: 'Philippa' }],
  }))
  await me.uploadGame(padded)
  const kept = JSON.stringify(await stranger.find(replayIdOf('first')))
  expect([kept.length < 1000, kept.includes('Philippa')]).toEqual([true, false])

  lowerLimit('uploadedBytesPerUser', kept.length)
  expect(await me.uploadGame(savedGame(soloWin(id), { seed: 'second' }))).toEqual({
    credited: [id],
    hasReplay: false,
  })

  await account(me).erase()
  for (const seed of ['first', 'second'])
    await expect(stranger.find(replayIdOf(seed))).rejects.toMatchObject({ code: 'not-found' })
})
