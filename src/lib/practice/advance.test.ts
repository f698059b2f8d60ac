import { describe, expect, test } from 'vitest'
import { liveStatus } from './adult-view'
import { skillMap } from './pupil-view'
import { Desk } from './testing/desk'

describe('a session', () => {
  test('has a break after every part but the last, and then waits for Ready', () => {
    const desk = new Desk().move({ type: 'START' })
    for (const kind of ['abacus', 'visualization', 'linear']) {
      expect(desk.view.session).toMatchObject({ kind, problem: null })
      desk.move({ type: 'READY' }).wait(10).finishPart().wait(300).send(null)
    }
    expect(desk.breaks.map(({ reason }) => reason)).toEqual(['timeout', 'timeout'])
    expect(desk.view.summary).toMatchObject({ right: 12, made: 12, spentMs: 30_000, ending: 'finished' })
    expect(desk.view.summary!.changes).toContainEqual({ skill: 'add-1-4', from: 'new', to: 'strong' })
  })

  test('brings a miss back at the end of the part, twice at most', () => {
    const desk = new Desk().begin()
    const shown = []
    while (desk.learner.session!.turn) {
      shown.push(desk.view.session!.problem!.number)
      desk.answer(shown.at(-1) !== 2)
    }
    expect(shown).toEqual([1, 2, 3, 4, 5, 6, 2, 2])
  })

  test('counts steps seen after a miss as help with the retry', () => {
    const desk = new Desk().begin()
    const problemId = desk.problem.id
    desk.move({ type: 'ANSWER', problemId, answer: 77 }).move({ type: 'HELP', problemId })
    desk.move({ type: 'MOVE_ON', problemId }).finishPart()
    expect(desk.learner.session!.attempts.filter(({ helped }) => helped)).toMatchObject([
      { index: 0, retry: 1 },
    ])
  })

  test('cannot be moved past a problem without an answer', () => {
    const desk = new Desk().begin()
    const problemId = desk.problem.id
    expect(desk.move({ type: 'MOVE_ON', problemId }).move({ type: 'READY' }).problem.id).toBe(problemId)
  })

  test('times an answer without its pauses and breaks', () => {
    const desk = new Desk().begin().wait(4).move({ type: 'PAUSE' }).wait(100).move({ type: 'RESUME' }).wait(2)
    desk.send({ by: 'adult', type: 'GRANT_BREAK' }).wait(400).send(null).wait(1).answer()
    expect(desk.learner.session!.attempts).toMatchObject([{ index: 0, ms: 7000 }])
  })

  test('times an answer without the time that the server slept', () => {
    const desk = new Desk().begin().wait(64).send(null, 60_000).wait(1).answer()
    expect(desk.learner.session!.attempts).toMatchObject([{ ms: 5000 }])
  })

  test('leaves its result for adults after the summary is closed, until the next day or session', () => {
    const desk = new Desk({ parts: ['linear'], minutes: 5 }).begin()
    desk.move({ type: 'HELP', problemId: desk.problem.id }).answer().answer(false).finishPart()
    desk.move({ type: 'CLOSE_SUMMARY' })
    const finished = (hours: number) =>
      liveStatus('', desk.learner, { seenAt: 0, beads: null }, desk.now + hours * 3_600_000).finished
    expect([finished(1), finished(20)]).toMatchObject([{ right: 4, helped: 1, made: 6 }, null])
    desk.begin()
    expect(finished(0)).toBeNull()
  })

  test('closes after 24 idle hours, and keeps its answers', () => {
    const desk = new Desk().begin().answer().wait(86_400).send(null)
    expect([desk.view.session, desk.sessions]).toMatchObject([
      null,
      [{ ending: 'idle', attempts: [{ right: true }] }],
    ])
  })

  test('flags three misses in a row, until a right answer', () => {
    const desk = new Desk().begin()
    const isStuck = (right: boolean) =>
      liveStatus('', desk.answer(right).learner, { seenAt: 0, beads: null }, 0).stuck
    expect([false, false, false, true].map(isStuck)).toEqual([false, false, true, false])
  })

  test('the next skill can be turned on only when the active ones are ready', () => {
    const desk = new Desk({ breakMinutes: 0, parts: ['abacus'] })
    const accept = () => desk.move({ type: 'ACCEPT_SKILL', skill: 'add-5' })
    expect(accept).toThrow('not ready')
    for (let day = 0; day < 3; day++) desk.begin().finishPart()
    expect(skillMap(desk.learner, desk.now).offer).toBe('add-5')
    expect(accept().learner.settings.skills).toEqual(['add-1-4', 'subtract-1-4', 'add-5'])
  })
})

describe('a break', () => {
  const onBreak = () => new Desk({ breakMinutes: 2 }).begin().finishPart()

  test('of two minutes has 30 seconds left after 90, and ends on time however late it is noticed', () => {
    const desk = onBreak()
    expect(desk.wait(90).send(null).view.break!.msLeft).toBe(30_000)
    expect(desk.wait(500).send(null).breaks).toMatchObject([
      { reason: 'timeout', endedAt: Date.UTC(2030, 0, 1, 10, 2) },
    ])
  })

  test.each([
    [119, 'gameFinished'],
    [120, 'timeout'],
  ])('whose game finishes after %i seconds ends once, by %s', (seconds, reason) => {
    const desk = onBreak()
    const breakId = desk.view.break!.id
    desk.send({ by: 'server', type: 'SET_BREAK_GAME', breakId, game: 'matching', room: 'a room' })
    desk.wait(seconds).send({ by: 'server', type: 'FINISH_BREAK_GAME', room: 'a room' })
    desk.wait(5).move({ type: 'SKIP_BREAK', breakId })
    expect([desk.breaks, desk.view.session]).toMatchObject([[{ reason }], { part: 1, problem: null }])
  })

  test.each([
    [30, 600, 90_000],
    [130, 600, undefined],
    [30, 86_400, undefined],
  ])('that has run for %i seconds before the server sleeps for %i has %s ms left', (run, slept, left) => {
    const desk = onBreak().wait(run + slept)
    expect(desk.send(null, slept * 1000).view.break?.msLeft).toBe(left)
  })

  test("stands still for an adult's pause, and a pupil cannot pause it", () => {
    const desk = onBreak()
    expect(() => desk.move({ type: 'PAUSE' })).toThrow('break time')
    desk.wait(20).send({ by: 'adult', type: 'PAUSE' }).wait(600).send({ by: 'adult', type: 'RESUME' })
    expect(desk.view.break!.msLeft).toBe(100_000)
  })

  test('can come after every five finished problems instead', () => {
    const desk = new Desk({ breakEvery: 5 }).begin().answer(false).answer().answer().answer().answer()
    expect(desk.view.break).toBeNull()
    expect(desk.answer().view).toMatchObject({
      break: { minutes: 5 },
      session: { part: 0, problem: { retry: 1 } },
    })
  })
})
