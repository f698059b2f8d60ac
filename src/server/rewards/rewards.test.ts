import { readdirSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { startOfWeek } from '@/lib/classes/time-zone'
import type { Answer } from '@/lib/questions/record/answer'
import { RewardApi } from '@/lib/rewards/reward-api'
import { THING_IDS } from '@/lib/rewards/things'
import { account } from '../accounts/testing/devices'
import { alsoEnrol } from '../classes/transfers'
import { deleteOld } from '../owner/retention'
import type { TestArcade } from '../testing/test-arcade'
import { ALL_RIGHT, answerAll, week } from '../work/testing/week'

const NO = { code: 'not-allowed' }

function file(
  { services: { database, record } }: TestArcade,
  playerId: string,
  right: number,
  { id = 'sheet', at = Date.now() } = {},
) {
  const answers = Array.from({ length: right + 1 }, (_, place): Answer => ({
    ...{ subject: 'deck:a', title: 'A', key: `k${place}`, prompt: 'Q', answer: 'a', given: 'a', luck: 0 },
    isRight: place < right,
  }))
  return database.transaction((transaction) =>
    record.file(transaction, playerId, { id, at, playedIn: 'practice', game: null, answers }),
  )
}

async function scene(right = 0) {
  const school = await week()
  const pupil = await school.pupil()
  const { id } = school.ana
  await file(school.arcade, id, right)
  const own = new RewardApi(pupil.me)
  return { ...school, pupil, own, stars: async () => (await own.wardrobe(id)).stars }
}

test('every thing has a drawing, and every drawing is a thing', () => {
  expect(readdirSync('src/components/rewards/art').sort()).toEqual(THING_IDS.map((id) => `${id}.svg`).sort())
})

describe('stars', () => {
  test('come from set work as it is answered, but from a try with hidden keys only once it is handed in', async () => {
    const { pupil, set, stars, own } = await scene()
    await answerAll(await pupil.open(await set()), ['perro', 'no'])
    const secret = await pupil.open(await set({ keys: 'due' }))
    await answerAll(secret, ALL_RIGHT.slice(0, 2))
    expect([await stars(), (await own.goals())[0]?.right]).toEqual([1, 1])
    await answerAll(secret, ALL_RIGHT.slice(2))
    expect([await stars(), (await own.goals())[0]?.right]).toEqual([4, 4])
  })

  test('are earned once, and outlast re-marking, a reset and the deleting of old answers', async () => {
    const { arcade, ana, stars } = await scene(5)
    const { record, database, rules } = arcade.services
    const seen = []
    for (const step of [
      () => file(arcade, ana.id, 5),
      () => record.amend(ana.id, 'sheet', () => 'accepted'),
      () => record.amend(ana.id, 'sheet', () => 'void'),
      () => record.amend(ana.id, 'sheet', () => 'accepted'),
      () => record.forget(ana.id, 'practice'),
      () => file(arcade, ana.id, 2, { id: 'old', at: 1 }),
      async () => {
        for await (const _ of deleteOld(database, { ...(await rules.read()), answerDays: 30 }, Date.now()));
      },
    ]) {
      await step()
      seen.push(await stars())
    }
    expect([seen, await record.answersOn(ana.id, 'old')]).toEqual([[5, 6, 6, 6, 6, 8, 8], []])
  })
})

describe('buying', () => {
  test('costs the price once, however often it is asked for at once', async () => {
    const { own, ana } = await scene(35)
    await Promise.all([own.buy(ana.id, 'party-hat'), own.buy(ana.id, 'party-hat')])
    expect(await own.buy(ana.id, 'beads')).toMatchObject({
      stars: 5,
      owned: ['party-hat', 'beads'],
      looks: { wears: 'beads party-hat' },
    })
  })

  test('two things at once cannot spend the same stars', async () => {
    const { own, ana } = await scene(40)
    await Promise.allSettled([own.buy(ana.id, 'bow'), own.buy(ana.id, 'cap')])
    expect((await own.wardrobe(ana.id)).owned).toHaveLength(1)
  })

  test('what cannot be afforded, or was never bought, or is the teacher’s to change, changes nothing', async () => {
    const { own, ana, pupil } = await scene(9)
    const before = await pupil.me.players()
    await expect(own.buy(ana.id, 'party-hat')).rejects.toMatchObject({
      message: 'That costs 10 stars. You need 1 more right answer.',
    })
    await expect(own.restyle(ana.id, { avatar: 'snail', hat: 'crown' })).rejects.toMatchObject(NO)
    for (const changes of [{ hat: 'beads' }, { name: 'Boss' }, { needs: ['no-timer'] }, { avatar: 'robot' }])
      await expect(own.restyle(ana.id, changes as never)).rejects.toMatchObject({ code: 'malformed' })
    expect([await pupil.me.players(), (await own.wardrobe(ana.id)).stars]).toEqual([before, 9])
  })
})

test('a pupil cannot take the avatar that tells a namesake from them', async () => {
  const { own, ana, teacher, id } = await scene()
  await teacher.classes.addPupils(id, ['Ana'], true)
  const twin = (await teacher.classes.view(id)).pupils.find(
    (pupil) => pupil.name === 'Ana' && pupil.id !== ana.id,
  )!
  await expect(own.restyle(ana.id, { avatar: twin.avatar as 'fox' })).rejects.toMatchObject(NO)
})

test('an outfit shows in the class list, the room and the game, but not while any of their classes has it off', async () => {
  const { arcade, own, ana, pupil, teacher, device, id } = await scene(10)
  const { code } = await teacher.classes.openRoom(id, { game: 'quiz' })
  const host = await teacher.me.join(code)
  await pupil.me.join(code, { players: [ana.id] })
  await own.restyle(ana.id, { avatar: 'snail' })
  await own.buy(ana.id, 'party-hat')
  await host.send({ type: 'START_GAME' })
  const shown = async () =>
    [(await teacher.classes.view(id)).pupils[0], host.info.players[0], host.session.seats[0]].map(
      (looks) => `${looks?.avatar} ${looks?.wears}`,
    )
  await expect.poll(shown).toEqual(Array(3).fill('snail party-hat'))

  const other = await device()
  const club = await other.classes.create('Club', [])
  await alsoEnrol(arcade.services.database, ana.id, club.id)
  await other.classes.update(club.id, { closesWardrobe: true })
  await expect.poll(shown).toEqual(Array(3).fill('snail undefined'))
  await expect(own.restyle(ana.id, { avatar: 'fox' })).rejects.toMatchObject(NO)
  await other.classes.update(club.id, { closesWardrobe: false })
  await expect.poll(shown).toEqual(Array(3).fill('snail party-hat'))
})

test('a goal adds up the class from Monday in its own zone, and a pupil counts in each of their classes', async () => {
  const { arcade, own, ana, ben, teacher, id } = await scene(3)
  const timeZone = 'Pacific/Kiritimati'
  await teacher.classes.update(id, { timeZone, weeklyGoal: 20 })
  const monday = startOfWeek(Date.now(), timeZone)
  await file(arcade, ben.id, 4, { id: 'this week', at: monday })
  await file(arcade, ben.id, 9, { id: 'last week', at: monday - 1 })
  const club = await teacher.classes.create('Club', [])
  await alsoEnrol(arcade.services.database, ana.id, club.id)
  const goals = [
    { classId: id, className: '3B', right: 7, target: 40, endsAt: monday + 7 * 86_400_000 },
    { classId: club.id, className: 'Club', right: 3, target: 50, endsAt: expect.any(Number) },
  ]
  expect([await own.goals(), await new RewardApi(teacher.me).goals()]).toEqual([goals, goals])
  await teacher.classes.update(id, { weeklyGoal: 0 })
  expect(await own.goals()).toEqual(goals.slice(1))
})

test('a family’s player earns and wears too, and it is all in their download and gone with their data', async () => {
  const { arcade } = await week()
  const me = await arcade.guest()
  const { id } = await me.addPlayer({ name: 'Cy' })
  await file(arcade, id, 12)
  await new RewardApi(me).buy(id, 'party-hat')
  expect(await me.call('/api/account/data')).toMatchObject({
    players: [
      { wears: 'party-hat', wardrobe: { starsEarned: 12, bought: [{ thing: 'party-hat', price: 10 }] } },
    ],
  })
  await account(me).erase()
  const { query, tables } = arcade.services.database
  expect([await query.$count(tables.earnings), await query.$count(tables.purchases)]).toEqual([0, 0])
})
