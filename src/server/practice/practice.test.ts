import { syncBuiltinESMExports } from 'node:module'
import os from 'node:os'
import { expect, onTestFinished, test, vi } from 'vitest'
import type { Client } from '@/lib/arcade/client'
import { PracticeApi } from '@/lib/practice/practice-api'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import type { ProblemView } from '@/lib/practice/pupil-view'
import { account, PASSWORD, signedUp } from '../accounts/testing/devices'
import { testArcade } from '../testing/test-arcade'
import { timeMachine, wallClock } from '../testing/time-machine'

const sumOf = ({ terms }: ProblemView) => terms.reduce((a, b) => a + b)

async function pupilOf(me: Client, name = 'Ana') {
  const { id } = await me.addPlayer({ name })
  const practice = new PracticeApi(me, id)
  const problem = async () => (await practice.view()).session!.problem!
  await practice.move({ type: 'START' })
  await practice.move({ type: 'READY' })
  async function answer(offBy = 0) {
    const shown = await problem()
    await practice.move({ type: 'ANSWER', problemId: shown.id, answer: sumOf(shown) + offBy })
    if (offBy) await practice.move({ type: 'MOVE_ON', problemId: shown.id })
    return shown.id
  }
  return { me, id, practice, problem, answer }
}

async function setScene() {
  const arcade = await testArcade()
  return { arcade, ...(await pupilOf(await arcade.guest())) }
}

test.each([0, 1])('an answer that is off by %i counts once, however often it is sent', async (offBy) => {
  const { practice, problem } = await setScene()
  const shown = await problem()
  const send = () => practice.move({ type: 'ANSWER', problemId: shown.id, answer: sumOf(shown) + offBy })
  await Promise.all([send(), send(), send()])
  expect((await practice.detail()).answers).toMatchObject([{ id: shown.id, right: offBy === 0 }])
})

test('a pupil is sent one problem, and no answer or estimate', async () => {
  const { practice, answer } = await setScene()
  await answer()
  const sent = JSON.stringify([await practice.view(), await practice.map()])
  expect(sent.match(/"terms"/g)).toHaveLength(1)
  expect(sent).not.toMatch(/answer|known|estimate|:0\.\d/)
})

test('the problem and its beads survive a restart, and the adult sees them', async () => {
  const { arcade, practice, problem } = await setScene()
  const shown = await problem()
  await practice.showBeads({ problemId: shown.id, value: 3 })
  await arcade.restart()
  expect(await problem()).toEqual({ ...shown, beads: 3 })
  expect((await practice.detail()).problem).toMatchObject({ beads: 3, answer: sumOf(shown) })
})

test("a pupil cannot get out of an adult's pause", async () => {
  const { practice, answer } = await setScene()
  await practice.control({ type: 'PAUSE' })
  for (const type of ['RESUME', 'END', 'PAUSE', 'START'] as const)
    await expect(practice.move({ type })).rejects.toMatchObject({ code: 'paused' })
  await expect(answer()).rejects.toMatchObject({ code: 'paused' })
  await practice.control({ type: 'RESUME' })
  await answer()
  expect((await practice.status()).progress).toMatchObject({ problem: 2, problems: 6, accuracy: 1 })
})

test('a break runs out across a restart, ends once, and leaves the pupil where they were', async () => {
  const { arcade, id, practice, problem } = await setScene()
  const [wait, shown] = [wallClock(), await problem()]
  const granted = (await practice.control({ type: 'GRANT_BREAK', minutes: 2 })).break!
  await arcade.restart(undefined, async () => wait(60))
  const heard: string[] = []
  arcade.services.practice.onBreakEnded(async (_, { reason }) => void heard.push(reason))
  expect((await practice.view()).break).toMatchObject({ id: granted.id, endsAt: granted.endsAt })
  wait(60)
  await Promise.all([
    practice.view(),
    practice.status(),
    arcade.services.practice.finishBreakGame(id, 'a room'),
  ])
  expect([heard, (await practice.detail()).breaks]).toMatchObject([['timeout'], [{ reason: 'timeout' }]])
  expect(await problem()).toEqual(shown)
})

test('the board tells who is stuck, on a break, idle or away', async () => {
  const { arcade, ...ana } = await setScene()
  const [wait, ben, cy] = [wallClock(), await pupilOf(ana.me, 'Ben'), await ana.me.addPlayer({ name: 'Cy' })]
  for (let miss = 0; miss < 3; miss++) await ana.answer(1)
  await ben.practice.view()
  const granted = await ben.practice.control({ type: 'GRANT_BREAK' })
  await arcade.services.practice.setBreakGame(ben.id, granted.break!.id, 'matching', 'a room')
  wait(11)
  await ana.practice.view()
  expect(await arcade.services.practice.statuses([ana.id, ben.id, cy.id, 'nobody'])).toMatchObject([
    { state: 'practising', stuck: true, away: false, progress: { part: 'abacus', problem: 4, accuracy: 0 } },
    { state: 'break', stuck: false, away: true, break: { game: 'matching' } },
    { state: 'idle', away: true, progress: null },
  ])
})

test('correcting an answer, even of a past session, works the estimates out again', async () => {
  const { practice, answer } = await setScene()
  const attemptId = await answer(1)
  await practice.control({ type: 'END' })
  const adding = async () => (await practice.detail()).skills[0]!
  expect((await adding()).estimate).toBeLessThan(0.3)
  await practice.control({ type: 'MARK_RIGHT', attemptId })
  expect((await adding()).estimate).toBeCloseTo(0.777, 3)
  expect((await practice.view()).summary).toMatchObject({ right: 1, made: 1, missed: [] })
  await practice.control({ type: 'EXCLUDE', attemptId })
  expect(await adding()).toMatchObject({ estimate: 0.3, attempts: 0, label: 'new' })
})

test('a typing slip that is marked right does not come back', async () => {
  const { practice, answer } = await setScene()
  await practice.control({ type: 'MARK_RIGHT', attemptId: await answer(1) })
  for (let left = 5; left > 0; left--) await answer()
  expect((await practice.status()).state).toBe('break')
})

test.each(['the miss', 'its retry'])('marking a slip right takes the pupil on from %s', async (screen) => {
  const { practice, problem, answer } = await setScene()
  for (let left = 5; left > 0; left--) await answer()
  const { id: attemptId } = await problem()
  await practice.move({ type: 'ANSWER', problemId: attemptId, answer: 999 })
  if (screen === 'its retry') await practice.move({ type: 'MOVE_ON', problemId: attemptId })
  await practice.control({ type: 'PAUSE' })
  for (let press = 0; press < 2; press++) await practice.control({ type: 'MARK_RIGHT', attemptId })
  expect(await practice.view()).toMatchObject({
    session: { part: 1, problem: null },
    break: { msLeft: 300_000 },
  })
  expect((await practice.status()).progress).toMatchObject({ right: 6, made: 6 })
})

test('corrections that cross are all counted', async () => {
  const { practice, answer } = await setScene()
  const slips = [await answer(1), await answer(1), await answer(1)]
  await practice.control({ type: 'END' })
  await Promise.all(slips.map((attemptId) => practice.control({ type: 'MARK_RIGHT', attemptId })))
  expect(await practice.detail()).toMatchObject({
    sessions: [{ right: 3 }],
    status: { finished: { right: 3 } },
  })
  expect((await practice.detail()).skills[0]).toMatchObject({ attempts: 3, right: 3 })
})

function suspend(seconds: number) {
  const realUptime = os.uptime
  const spy = vi.spyOn(os, 'uptime').mockImplementation(() => realUptime() + seconds)
  syncBuiltinESMExports()
  onTestFinished(() => (spy.mockRestore(), syncBuiltinESMExports()))
}

test.each([
  ['stopped', (seconds: number) => timeMachine().sleep(seconds * 1000)],
  ['suspended', suspend],
])('an hour in which the server was %s is no break, no thought and no absence', async (_, sleep) => {
  const { me, practice, answer } = await setScene()
  const ben = await pupilOf(me, 'Ben')
  await ben.practice.control({ type: 'GRANT_BREAK' })
  wallClock()(3600)
  sleep(3600)
  expect((await practice.status()).away).toBe(false)
  for (let look = 0; look < 2; look++)
    expect(Math.round((await ben.practice.view()).break!.msLeft / 60_000)).toBe(5)
  await answer()
  expect((await practice.detail()).answers[0]!.ms).toBeLessThan(60_000)
})

test('estimates that counted help as unaided are worked out again when they are next read', async () => {
  const { arcade, practice, problem, answer } = await setScene()
  await practice.move({ type: 'HELP', problemId: (await problem()).id })
  await answer()
  await practice.control({ type: 'END' })
  const { query, tables } = arcade.services.database
  const { learner } = (await query.select().from(tables.learners))[0]!
  const skills = { 'add-1-4': { ...learner.mastery.skills['add-1-4']!, known: 0.999, right: 1 } }
  await query.update(tables.learners).set({ learner: { ...learner, mastery: { times: [], skills } } })
  expect((await practice.detail()).skills[0]).toMatchObject({ estimate: 0.5, right: 0, helped: 1 })
})

test('only so many sessions are stored, and older ones still count after a correction', async () => {
  const { arcade, id: playerId, practice, answer } = await setScene()
  await answer()
  await practice.control({ type: 'END' })
  const { query, tables } = arcade.services.database
  const first = (await query.select().from(tables.practiceSessions))[0]!
  const fillers = Array.from({ length: LIMITS.keptSessions - 1 }, (_, index) => ({
    id: `filler ${index}`,
    playerId,
    startedAt: first.startedAt + 1,
    record: { ...first.record, attempts: [] },
  }))
  await query.insert(tables.practiceSessions).values(fillers)
  for (const type of ['START', 'READY'] as const) await practice.move({ type })
  const attemptId = await answer(1)
  await practice.control({ type: 'END' })
  await practice.control({ type: 'MARK_RIGHT', attemptId })
  const ids = (await query.select().from(tables.practiceSessions)).map(({ id }) => id)
  expect([ids.length, ids.includes(first.id)]).toEqual([LIMITS.keptSessions, false])
  expect((await practice.detail()).skills[0]).toMatchObject({ attempts: 2, right: 2 })
})

test('a reset forgets the progress and keeps the length of a session', async () => {
  const { practice, answer } = await setScene()
  await answer()
  await practice.control({ type: 'END' })
  await practice.changeSettings({ minutes: 5, skills: ['add-5'] })
  await practice.control({ type: 'RESET' })
  const { sessions, skills, settings } = await practice.detail()
  expect([sessions, skills.filter(({ label }) => label !== 'new')]).toEqual([[], []])
  expect(settings).toMatchObject({ minutes: 5, skills: ['add-1-4', 'subtract-1-4'] })
})

test.each([
  [{ minutes: 7 }, 'one of 5, 10, 15, 20'],
  [{ parts: [] }, 'at least one part'],
  [{ skills: ['juggling'] }, 'not one of the skills'],
  [{ breakGames: ['chess'] }, 'no game called "chess"'],
])('the settings %j are refused with the cause', async (changes, cause) => {
  const { practice } = await setScene()
  const before = await practice.settings()
  await expect(practice.changeSettings(changes as never)).rejects.toThrow(cause)
  expect(await practice.settings()).toEqual(before)
})

test('practice follows a guest who signs in, is in their download, and goes with their data', async () => {
  const { arcade, me, practice, answer } = await setScene()
  await signedUp(arcade, 'okafor')
  await answer()
  await practice.control({ type: 'GRANT_BREAK' })
  await practice.control({ type: 'END' })
  await account(me).signIn('okafor', PASSWORD)
  expect(await me.call('/api/account/data')).toMatchObject({
    players: [{ practice: { sessions: [{ attempts: [{ right: true }] }], breaks: [{ reason: 'skipped' }] } }],
  })
  await account(me).erase(PASSWORD)
  const { query, tables } = arcade.services.database
  for (const table of [
    tables.learners,
    tables.learnerPresence,
    tables.practiceSessions,
    tables.practiceBreaks,
  ])
    expect(await query.select().from(table)).toEqual([])
})
