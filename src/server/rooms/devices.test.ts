import { describe, expect, test } from 'vitest'
import type { Client } from '@/lib/arcade/client'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { ClassApi } from '@/lib/classes/class-api'
import { account, PASSWORD, signedUp } from '../accounts/testing/devices'
import { cardOf, school } from '../classes/testing/school'
import { scriptedGames, soloWin } from '../stats/testing/scripted-game'
import { tallyGame } from '../testing/tally-game'
import { testArcade } from '../testing/test-arcade'

/** One account, whose laptop has brought Ana and Ben into a room, and whose phone has signed in. */
async function family(game: string) {
  const arcade = await testArcade({ games: { tally: tallyGame() } })
  const laptop = await signedUp(arcade, 'parent', 'Ana', 'Ben')
  const [ana, ben] = (await laptop.players()).map(({ id }) => id) as [string, string]
  const { code } = await laptop.createRoom({ game })
  const onLaptop = await laptop.join(code, { players: [ana, ben] })
  const phone = await arcade.guest()
  await account(phone).signIn('parent', PASSWORD)
  return { arcade, laptop, phone, code, onLaptop, ana, ben }
}

describe('two devices on one account', () => {
  test('each has a seat in a game for one player to a device', async () => {
    const { phone, code, onLaptop, ben } = await family('complement-race')
    expect(await phone.door(code)).toMatchObject({ isMember: true, isNewDevice: true })
    const onPhone = await phone.join(code, { players: [ben] })
    expect(await phone.door(code)).toMatchObject({ isNewDevice: false })
    await onPhone.send({ type: 'START_GAME' })
    expect(onPhone.session.seats.map(({ owner }) => owner)).toEqual([onLaptop.viewerId, onPhone.viewerId])
    expect(onPhone.viewerId).not.toBe(onLaptop.viewerId)
  })

  test('a seat and its secret move to the device that claims them, and stay there after a restart', async () => {
    const { arcade, phone, code, onLaptop, ana, ben } = await family('tally')
    await onLaptop.send({ type: 'START_GAME' })
    const [anas, bens] = (onLaptop.session.state as { mine: number[] }).mine
    await phone.join(code, { players: [ben] })
    await arcade.restart()
    const onPhone = await (await arcade.guest(phone.cookie)).join(code)
    expect(await onLaptop.send({ type: 'ADD', playerId: ben })).toMatchObject({ code: 'not-your-seat' })
    expect(await onPhone.send({ type: 'ADD', playerId: ana })).toMatchObject({ code: 'not-your-seat' })
    expect([onLaptop, onPhone].map(({ session }) => session.state)).toMatchObject([
      { mine: [anas] },
      { mine: [bens] },
    ])
  })

  test('a device that names no players has the seats of the other', async () => {
    const { phone, code, onLaptop } = await family('tally')
    expect((await phone.join(code)).viewerId).toBe(onLaptop.viewerId)
  })

  test('a ban is for both, and a removal for one', async () => {
    const { arcade, laptop, phone, ana, ben } = await family('tally')
    const host = await arcade.host([], { kind: 'class' })
    const first = await laptop.join(host.code, { players: [ana] })
    const second = await phone.join(host.code, { players: [ben] })
    await host.room.command({ type: 'REMOVE', memberId: second.viewerId })
    expect(host.room.info.players.map(({ id }) => id)).toEqual([ana])
    await expect(phone.enter(host.code)).rejects.toMatchObject({ code: 'removed' })
    await host.room.command({ type: 'BAN', memberId: second.viewerId })
    await expect.poll(() => first.ended?.code).toBe('banned')
  })

  test('signing out ends that device alone, copies of its cookie and its socket too', async () => {
    const { arcade, laptop, phone, code, ben } = await family('tally')
    const copy = await arcade.guest(phone.cookie)
    const onCopy = await copy.join(code, { players: [ben] })
    await account(phone).signOut()
    await expect(copy.players()).rejects.toMatchObject({ code: 'no-identity' })
    await expect.poll(() => onCopy.ended?.code).toBe('no-identity')
    expect(await laptop.players()).toHaveLength(2)
    await account(phone).signIn('parent', PASSWORD)
    expect(await phone.players()).toHaveLength(2)
  })
})

test('a pupil has their seat on whichever device they show their card to', async () => {
  const { device, teacher, ana } = await school()
  const { code } = await teacher.me.createRoom({ kind: 'class' })
  const enter = async () => (await (await device(ana)).me.join(code, { players: [ana.id] })).viewerId
  expect(await enter()).toBe(await enter())
})

describe('a child on a new phone', () => {
  const played = async (me: Client, playerId: string) => (await me.records(playerId)).won

  test('gets the win there, and their name and tally after leaving and joining', async () => {
    const arcade = await testArcade({ games: scriptedGames })
    const host = await arcade.host(['Ana'], { game: 'scripted' })
    const old = await arcade.join(host.code, 'Cy')
    await host.room.send({ type: 'START_GAME' })
    const fresh = await arcade.join(host.code, 'Cy')
    await host.room.command({ type: 'HAND_OVER', playerId: old.id, memberId: fresh.room.viewerId })
    await fresh.room.send({ type: 'END', playerId: old.id, data: { result: soloWin(old.id) } })
    expect([await played(old.me, old.id), await played(fresh.me, fresh.id)]).toEqual([0, 1])
    await fresh.room.command({ type: 'LEAVE' })
    const back = await fresh.me.join(host.code, { players: [fresh.id] })
    expect(back.info.players.map(({ name, wins }) => [name, wins])).toEqual([
      ['Ana', 0],
      ['Cy', 1],
    ])
  })

  test('who is a pupil gets it in their class', async () => {
    const { arcade, device, teacher, ana } = await school()
    await arcade.restart(scriptedGames)
    const { code } = await teacher.me.createRoom({ kind: 'class', game: 'scripted' })
    const [desk, pupil] = [await teacher.me.join(code), await device(ana)]
    await pupil.me.join(code, { players: [ana.id] })
    await desk.send({ type: 'START_GAME' })
    const fresh = await arcade.join(code, 'Ana')
    await desk.command({ type: 'HAND_OVER', playerId: ana.id, memberId: fresh.room.viewerId })
    await fresh.room.send({ type: 'END', playerId: ana.id, data: { result: soloWin(ana.id) } })
    expect([await played(pupil.me, ana.id), await played(fresh.me, fresh.id)]).toEqual([1, 0])
  })
})

test('the name of a player who was deleted, or has left, is free again', async () => {
  const arcade = await testArcade()
  const host = await arcade.host(['Fay'])
  await host.me.removePlayer(host.id)
  await (await arcade.join(host.code, 'Fay')).room.command({ type: 'LEAVE' })
  expect((await arcade.join(host.code, 'Fay')).room.info.players.map(({ name }) => name)).toEqual(['Fay'])
})

test('a flood of new guests stores no more of them than the limit, and keeps no pupil out', async () => {
  const { arcade, ana } = await school()
  const { identity, database } = arcade.services
  const countUsers = async () => (await database.query.select().from(database.tables.users)).length
  for (let guest = 0; guest < LIMITS.newGuestsPerMinute; guest++) await identity.createGuest('127.0.0.1')
  const stored = await countUsers()
  const [pupil, joiner] = [await arcade.guest(), await arcade.guest()]
  await new ClassApi(pupil).enter(cardOf(ana))
  expect([(await pupil.players())[0]?.name, await countUsers()]).toEqual(['Ana', stored])
  await joiner.addPlayer({ name: 'Cy' })
  expect(await joiner.players()).toHaveLength(1)
})
