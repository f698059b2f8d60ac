import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { shareOutcome } from '@/lib/arcade/game/result'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { playInRoom, savedGame, scriptedGames, soloWin } from '../stats/testing/scripted-game'
import { ON_SQLITE, testArcade } from '../testing/test-arcade'
import { account, namesOn, PASSWORD, signedUp } from '../accounts/testing/devices'

test('the download holds every result and room of the user, and no password or other person', async () => {
  const arcade = await testArcade({ games: scriptedGames })
  const ana = await arcade.host(['Ana'])
  await arcade.join(ana.code, 'Somebody Else')
  const games = LIMITS.shownResults + 1
  for (let game = 0; game < games; game++) await ana.me.uploadGame(savedGame(soloWin(ana.id)))
  await account(ana.me).signUp('okafor', PASSWORD)

  const data = await ana.me.call('/api/account/data')
  expect(data).toMatchObject({
    account: { name: 'okafor' },
    players: [
      {
        name: 'Ana',
        records: [{ game: 'scripted', won: games, results: Array(games).fill({ outcome: 'won' }) }],
      },
    ],
    rooms: [{ code: ana.code, isHost: true, players: [{ name: 'Ana' }] }],
  })
  expect(JSON.stringify(data)).not.toMatch(/scrypt|Somebody Else/)
})

test("deleting a guest leaves their names nowhere in the data folder, and the others' game goes on", async () => {
  const arcade = await testArcade({ games: scriptedGames, env: ON_SQLITE })
  const ana = await arcade.host(['Ana', 'Bartholomew'], { game: 'scripted' })
  const leaver = await arcade.join(ana.code, 'Zebediah', 'Quintessa')
  const rows = [...ana.ids, ...leaver.ids].map((playerId) => ({ playerId, score: 1 }))
  await playInRoom(ana, { players: shareOutcome(rows, 'won') })
  await ana.room.send({ type: 'REMATCH' })
  await leaver.me.removePlayer(leaver.ids[1]!)
  await leaver.me.createRoom()
  await account(leaver.me).erase()

  expect([await leaver.me.players(), await leaver.me.rooms()]).toEqual([[], []])
  await expect
    .poll(() => ana.room.session.seats.map(({ name }) => name).sort())
    .toEqual(['Ana', 'Bartholomew', 'Someone', 'Someone'])
  expect(
    await ana.room.send({
      type: 'END',
      playerId: ana.id,
      data: { result: { players: shareOutcome(rows, 'won') } },
    }),
  ).toMatchObject({ ok: true })
  expect(await ana.me.records(ana.id)).toMatchObject({ won: 2 })
  await arcade.restart()
  const bytes = readdirSync(arcade.folder)
    .map((file) => readFileSync(join(arcade.folder, file), 'latin1'))
    .join()
  expect(['Bartholomew', 'Zebediah', 'Quintessa'].filter((name) => bytes.includes(name))).toEqual([
    'Bartholomew',
  ])
})

test('deleting an account needs its password, and frees its username', async () => {
  const arcade = await testArcade()
  const me = await signedUp(arcade, 'okafor', 'Ana')
  await expect(account(me).erase()).rejects.toMatchObject({ code: 'password-needed' })
  await expect(account(me).erase('a guess')).rejects.toMatchObject({ code: 'wrong-password' })
  expect(await namesOn(me)).toEqual(['Ana'])
  expect(await account(me).erase(PASSWORD)).toMatchObject({ account: null })
  expect(await namesOn(await signedUp(arcade, 'okafor'))).toEqual([])
})
