import { expect, test } from 'vitest'
import { ClassApi } from '@/lib/classes/class-api'
import { DeckApi } from '@/lib/decks/deck-api'
import { school } from '../classes/testing/school'
import { idOf, office, outcome } from '../owner/testing/office'
import { account, namesOn, PASSWORD, signedUp } from './testing/devices'

const DECK = { title: 'Capitals', items: [], pictures: {} }

test('a guest needs a code once they have a class or a deck, until they have one or an account', async () => {
  const { arcade, device, teacher, ana } = await school()
  const [writer, pupil] = [await arcade.guest(), (await device(ana)).me]
  const needs = () =>
    Promise.all([teacher.me, writer, pupil].map(async (me) => (await account(me).recovery()).isNeeded))
  expect(await needs()).toEqual([true, false, false])
  await new DeckApi(writer).create(DECK)
  expect(await needs()).toEqual([true, true, false])
  await account(teacher.me).makeRecoveryCode()
  await account(writer).signUp('reed', PASSWORD)
  expect(await needs()).toEqual([false, false, false])
  for (const me of [writer, pupil]) expect(await outcome(account(me).makeRecoveryCode())).toBe('not-allowed')
})

test('a code, however it is typed, brings everything to one browser after another', async () => {
  const { arcade, device, teacher, ana } = await school()
  await new DeckApi(teacher.me).create(DECK)
  const { code } = await account(teacher.me).makeRecoveryCode()
  const [fresh, tablet] = [await arcade.guest(), (await device(ana)).me]
  await fresh.addPlayer({ name: 'Red' })
  await account(fresh).recover(` ${code.toLowerCase().replaceAll('-', ' ')}`)
  await account(tablet).recover(code.replaceAll('-', '–'))
  for (const me of [teacher.me, fresh, tablet]) {
    expect(await new ClassApi(me).list()).toMatchObject([{ name: '3B', size: 2 }])
    expect(await me.call('/api/decks')).toMatchObject({ decks: [{ title: 'Capitals' }] })
    expect(await namesOn(me)).toEqual(['Red'])
  }
  const { query, tables } = arcade.services.database
  expect(JSON.stringify(await query.select().from(tables.recoveryCodes)).toUpperCase()).not.toContain(
    code.replaceAll('-', ''),
  )
})

test.each(['a newer code', 'signing up', 'signing in', 'its use by an account'])(
  'a code ends with %s',
  async (how) => {
    const { arcade, teacher } = await school()
    const own = account(teacher.me)
    const { code } = await own.makeRecoveryCode()
    const reed = await signedUp(arcade, 'reed')
    if (how === 'a newer code') await own.makeRecoveryCode()
    else if (how === 'signing up') await own.signUp('oak', PASSWORD)
    else if (how === 'signing in') await own.signIn('reed', PASSWORD)
    else {
      expect(await account(reed).recover(code)).toMatchObject({ account: { name: 'reed' } })
      expect(await new ClassApi(reed).list()).toHaveLength(1)
    }
    expect(await outcome(account(await arcade.guest()).recover(code))).toBe('wrong-password')
  },
)

test("after ten wrong codes the right one has to wait, but not in the teacher's browser", async () => {
  const { arcade, teacher, owner } = await office()
  const { secret } = await owner.actOn(await idOf(teacher.me), 'recovery-code')
  const guesser = account(await arcade.guest())
  await expect(guesser.recover('ABCD')).rejects.toThrow('16 letters and digits')
  for (let tries = 0; tries < 10; tries++)
    expect(await outcome(guesser.recover('A'.repeat(16)))).toBe('wrong-password')
  expect(await outcome(guesser.recover(secret!))).toBe('too-fast')
  expect(await account(await arcade.guest()).recover(secret!)).toMatchObject({ id: await idOf(teacher.me) })
})
