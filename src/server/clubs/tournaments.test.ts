import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pino } from 'pino'
import { expect, onTestFinished, test } from 'vitest'
import { Catalog } from '@/lib/arcade/game/catalog'
import type { TournamentView } from '@/lib/clubs/views'
import { openDatabase } from '../db/open'
import { createServices } from '../services'
import { ON_SQLITE } from '../testing/test-arcade'
import { timeMachine, wallClock } from '../testing/time-machine'
import {
  clubGames,
  clubHouse,
  codeOf,
  noticesOf,
  patch,
  playOut,
  post,
  ratingsOf,
  sitDown,
  type Child,
  type ClubHouse,
} from './testing/club-house'

type Cup = Awaited<ReturnType<ClubHouse['tournament']>>

const NAMES = ['Ana', 'Ben', 'Cy', 'Dee', 'Eli']

const openIn = ({ pairings }: TournamentView) => pairings.filter(({ status }) => status !== 'over')
const pointsIn = ({ standings }: TournamentView) =>
  Object.fromEntries(standings.map(({ player, points }) => [player.name, points]))
const tableFor = (children: Child[], { room, playerIds }: TournamentView['pairings'][number]) =>
  sitDown(
    room!,
    children.filter(({ id }) => playerIds.includes(id)),
  )

/** Plays the games that are open. Whoever comes first among the children wins. */
async function playRound({ children, keep }: ClubHouse, cup: Cup, times = 1) {
  const open = openIn(await cup.view())
  await Promise.all(
    open.map(async (pairing) =>
      playOut(
        await tableFor(children, pairing),
        [children.find(({ id }) => pairing.playerIds.includes(id))!.id],
        times,
      ),
    ),
  )
  await keep()
}

/** Time passes for a server that is running, which looks at its tournaments all along. */
function clocks({ keep }: ClubHouse) {
  const [wait, skip] = [timeMachine(), wallClock()]
  return async (seconds: number) => {
    for (let left = seconds; left > 0; left -= 5) {
      wait(1000 * Math.min(left, 5))
      skip(Math.min(left, 5))
      await keep()
    }
  }
}

test('a Swiss of five runs by itself through a restart, and rates each game once', async () => {
  const house = await clubHouse(NAMES)
  const cup = await house.tournament({ format: 'swiss', rounds: 3, name: '=Cup' })
  expect(await cup.view()).toMatchObject({ status: 'waiting', round: 0, pairings: [] })
  await Promise.all([cup.start(), cup.start()])
  const { pairings } = await cup.view()
  expect(pairings.map(({ playerIds, room }) => [playerIds.length, typeof room])).toEqual([
    [2, 'string'],
    [2, 'string'],
    [1, 'undefined'],
  ])
  expect(await noticesOf(house.ana)).toMatchObject([{ kind: 'game', room: pairings[0]!.room }])
  await playRound(house, cup)
  await house.arcade.restart()
  await playRound(house, cup)
  await playRound(house, cup)

  const end = await cup.view()
  expect(end).toMatchObject({
    status: 'finished',
    round: 3,
    standings: [{ playerId: house.ana.id, points: 3 }, {}, {}, {}, {}],
  })
  expect(new Set(end.pairings.map(({ playerIds }) => playerIds.toSorted().join())).size).toBe(9)
  expect((await Promise.all(house.children.map(ratingsOf))).reduce((sum, [row]) => sum + row!.games, 0)).toBe(
    12,
  )
  const csv = await (
    await fetch(`${house.arcade.url}/api/${cup.path}/results.csv`, {
      headers: { cookie: house.leader.cookie },
    })
  ).text()
  expect(csv).toMatch(/"Place","Name","Points","Buchholz".*\r\n1,"Ana",3,.*"Won against Cy"/)
  expect(house.arcade.logged).toEqual([])
})

test('a no-show forfeits and is left out until they are back, a latecomer is paired, and a leader corrects a result', async () => {
  const house = await clubHouse(NAMES)
  const { ana, ben, cy, children, act } = house
  const [dee, eli] = children.slice(3) as [Child, Child]
  const later = clocks(house)
  const cup = await house.tournament({ format: 'swiss', rounds: 3, restSeconds: 30 }, [ana, ben, cy, dee])
  await cup.start()
  const [anaAndCy, benAndDee] = (await cup.view()).pairings
  await playOut(await tableFor(children, anaAndCy!), [ana.id])
  await ben.me.join(benAndDee!.room!)
  await later(65)
  expect(await cup.view()).toMatchObject({
    round: 1,
    pairings: [{}, { ending: 'forfeit' }],
    msLeft: expect.any(Number),
  })
  expect([pointsIn(await cup.view()), await ratingsOf(ben)]).toEqual([{ Ana: 1, Ben: 1, Cy: 0, Dee: 0 }, []])

  await act('SET_RESULT', { matchId: anaAndCy!.id, score: 0.5 })
  expect([pointsIn(await cup.view()), await ratingsOf(ana)]).toEqual([
    { Ana: 0.5, Ben: 1, Cy: 0.5, Dee: 0 },
    [],
  ])
  await cup.join(eli)
  await later(35)
  const pairedNow = async () =>
    openIn(await cup.view())
      .flatMap(({ playerIds }) => playerIds)
      .sort()
  expect(await pairedNow()).toEqual([ana, ben, cy, eli].map(({ id }) => id).sort())

  await noticesOf(dee)
  await patch(cy.me, `${cup.path}/join`, { playerId: cy.id, status: 'resting' })
  await playRound(house, cup)
  await later(35)
  expect(await pairedNow()).toEqual([ana, ben, dee, eli].map(({ id }) => id).sort())
})

test('giving up without a move loses the point and no rating', async () => {
  const house = await clubHouse(['Ana', 'Ben'])
  const cup = await house.tournament({ format: 'round-robin' })
  await cup.start()
  const { sides } = await tableFor(house.children, (await cup.view()).pairings[0]!)
  await sides[0]!.room.send({ type: 'RESIGN' })
  await house.keep()
  const end = await cup.view()
  expect([end.status, pointsIn(end), await ratingsOf(house.ben)]).toEqual([
    'finished',
    { Ana: 0, Ben: 1 },
    [],
  ])
})

test('a knockout seeds by rating, gives a latecomer a bye’s place, and lets those who are out play friendlies', async () => {
  const house = await clubHouse(NAMES)
  const { ana, ben, cy, children, game, arrange } = house
  const [dee, eli] = children.slice(3) as [Child, Child]
  await playOut(await game(cy, ben), [cy.id])
  const cup = await house.tournament({ format: 'knockout' }, [ana, ben, cy])
  await cup.start()
  expect((await cup.view()).pairings[0]!.playerIds).toEqual([cy.id])
  await cup.join(dee)
  await expect(cup.join(eli)).rejects.toThrow('no free place')
  await expect(arrange(eli, ana)).rejects.toThrow('in a tournament')
  await playRound(house, cup)
  expect(await codeOf(arrange(ben, dee))).toBe('ok')
  await playRound(house, cup)
  const end = await cup.view()
  expect([end.status, pointsIn(end)]).toEqual(['finished', { Ana: 2, Cy: 1, Ben: 0, Dee: 0 }])
})

test('an arena pays for berserk, does not count the time that the server was down, nor a game that ends too late', async () => {
  const house = await clubHouse(['Ana', 'Ben'])
  const { ana, ben, children, arcade } = house
  const skip = wallClock()
  const config = { turnClock: 'timed', clockSeconds: 600, clockIncrement: 60 }
  const cup = await house.tournament({ format: 'arena', minutes: 1, berserk: true, config })
  await patch(ana.me, `${cup.path}/join`, { playerId: ana.id, isBerserk: true })
  await cup.start()
  const first = await tableFor(children, (await cup.view()).pairings[0]!)
  await playOut(first, [ana.id], 7)
  const { left } = first.sides[0]!.room.session.clocks!
  expect([left[ana.id]! <= 300_000, left[ben.id]! > 900_000]).toEqual([true, true])
  await house.keep()
  await playRound(house, cup)
  expect(pointsIn(await cup.view())).toEqual({ Ana: 3 + 2, Ben: 0 })

  await arcade.restart(undefined, async () => skip(3600))
  expect((await cup.view()).status).toBe('playing')
  const last = await tableFor(children, openIn(await cup.view())[0]!)
  await expect.poll(async () => (skip(5), await house.keep(), (await cup.view()).status)).toBe('finished')
  await playOut(last, [ben.id])
  expect([pointsIn(await cup.view()), (await ratingsOf(ben))[0]!.games]).toEqual([{ Ana: 5, Ben: 0 }, 3])
})

test('deleting a player in mid-game leaves the tournament whole, and their name and words nowhere', async () => {
  const house = await clubHouse(['Ana', 'Ben', 'Cy', 'Zebediah'], ON_SQLITE)
  const { arcade, children, at, leader, act } = house
  const leaver = children[3]!
  await patch(leader, at, { typedIn: ['tournament'] })
  const cup = await house.tournament({ format: 'round-robin' })
  await post(leaver.me, `${at}/members`, { type: 'SET_BIO', playerId: leaver.id, bio: 'I keep quokkas' })
  await post(leaver.me, `${at}/talk`, {
    place: `tournament:${cup.id}`,
    playerId: leaver.id,
    text: 'Ask about axolotls',
  })
  await act('MUTE', { playerId: leaver.id, reason: 'Zebediah was loud' })
  await cup.start()
  await playRound(house, cup)
  await tableFor(
    children,
    openIn(await cup.view()).find(({ playerIds }) => playerIds.includes(leaver.id))!,
  )
  await leaver.me.removePlayer(leaver.id)
  await expect.poll(async () => openIn(await cup.view())).toHaveLength(1)
  await playRound(house, cup)
  await playRound(house, cup)

  const end = await cup.view()
  expect([end.status, pointsIn(end)]).toEqual(['finished', { Ana: 3, Ben: 1, Cy: 1, Someone: 0 }])
  await arcade.restart()
  const bytes = readdirSync(arcade.folder)
    .map((file) => readFileSync(join(arcade.folder, file), 'latin1'))
    .join()
  expect(['Zebediah', 'quokkas', 'axolotls', 'Friday'].filter((word) => bytes.includes(word))).toEqual([
    'Friday',
  ])
})

test('a tournament that cannot be played is refused, saying why', async () => {
  const { tournament, children } = await clubHouse()
  for (const [plan, size, why] of [
    [{ format: 'swiss', rounds: 1 }, 1, 'at least 2 players'],
    [{ format: 'swiss', rounds: 3 }, 3, 'only 2 opponents'],
    [{ format: 'swiss' }, 0, 'how many rounds'],
    [{ format: 'swiss', rounds: 0 }, 0, 'from 1 to 20'],
    [{ format: 'arena' }, 0, 'how many minutes'],
    [{ format: 'arena', minutes: 5, berserk: true }, 0, 'chess clock'],
    [{ format: 'ladder' }, 0, 'The formats are'],
  ] as const)
    await expect(tournament(plan, children.slice(0, size)).then((cup) => cup.start())).rejects.toThrow(why)
})

test.runIf(process.env.TESTS_RUN_ON === 'postgres')(
  'two servers pair each round once and rate each game once',
  async () => {
    const house = await clubHouse([...NAMES, 'Fay'])
    const { settings, secret } = house.arcade.services
    const database = await openDatabase(settings)
    const other = createServices({
      settings,
      secret,
      database,
      port: 0,
      catalog: new Catalog(clubGames),
      log: pino({ level: 'silent' }),
    })
    await other.cluster!.start(other.rooms.open)
    await other.clubs.keeper.start()
    let isRacing = true
    const racing = (async () => {
      while (isRacing) await Promise.all([other.clubs.keeper.look(), house.keep()])
    })()
    onTestFinished(async () => {
      isRacing = false
      await racing
      await other.clubs.keeper.stop()
      await other.rooms.open.close()
      await other.cluster!.stop()
      await database.close()
    })
    const cup = await house.tournament({ format: 'swiss', rounds: 3 })
    await cup.start()
    for (const round of [1, 2, 3]) {
      await expect.poll(async () => (await cup.view()).round).toBe(round)
      await playRound(house, cup)
    }
    await expect.poll(async () => (await cup.view()).status).toBe('finished')
    expect((await cup.view()).pairings.map(({ round }) => round)).toEqual([1, 1, 1, 2, 2, 2, 3, 3, 3])
    expect((await Promise.all(house.children.map(ratingsOf))).map(([row]) => row!.games)).toEqual(
      Array(6).fill(3),
    )
  },
)
