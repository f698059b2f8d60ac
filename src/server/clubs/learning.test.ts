import { expect, test } from 'vitest'
import { validators } from '@/arcade-games/validators'
import { Random } from '@/lib/arcade/game/random'
import { botMove, WON } from '@/lib/arcade/game/search'
import type { Entry } from '@/lib/arcade/engine/entry'
import { defineValidator, rankPlayers, z } from 'abacade/sdk/rules'
import { analyse, type Analysis } from '@/lib/clubs/analysis'
import type { Chapter, StudyView } from '@/lib/clubs/views'
import {
  clubGames,
  clubHouse,
  lowerClubLimit,
  codeOf,
  get,
  playOut,
  post,
  type Child,
} from './testing/club-house'

interface Pile {
  left: number
  mover: number
}

const take = ({ left, mover }: Pile, count: number): Pile => ({ left: left - count, mover: 1 - mover })

/** Take one or two, and whoever takes the last wins. It has no code for analysis. */
const nim = {
  manifest: clubGames.duel.manifest,
  validator: defineValidator({
    version: 1,
    config: z.object({}),
    getInitialState: (): Pile => ({ left: 7, mover: 0 }),
    moves: (move) => ({
      TAKE: move(
        z.object({ count: z.int() }),
        (pile, { count }) => void Object.assign(pile, take(pile, count)),
      ),
    }),
    turn: ({ mover }, { seats }) => [seats[mover]!.playerId],
    view: (pile) => pile,
    scrambleSecrets: 'none',
    result: ({ left, mover }, { seats }) =>
      left > 0
        ? null
        : {
            players: rankPlayers(
              seats.map(({ playerId }, at) => ({ playerId, score: Number(at !== mover) })),
            ),
          },
    botThinks: true,
    bot(pile, context) {
      const tree = {
        moves: ({ left }: Pile) => [1, 2].filter((count) => count <= left),
        play: take,
        mover: ({ mover }: Pile) => mover,
        value: ({ left, mover }: Pile, side: number) => (left > 0 ? 0 : side === mover ? -WON : WON),
      }
      return { type: 'TAKE' as const, data: { count: botMove(tree, pile, context)! } }
    },
  }),
}

test('an analysis finds the move that threw a won game away, and the better one', () => {
  const seat = {
    name: '',
    avatar: 'fox',
    color: 'red',
    owner: 'one',
    bot: null,
    status: 'here',
    standIn: false,
  } as const
  // Leaving a multiple of three wins: the first leaves 6, and then 2 where they should have left 3.
  const entries: Entry[] = [
    {
      kind: 'start',
      at: 0,
      seed: 'a',
      config: {},
      seats: ['a', 'b'].map((playerId) => ({ ...seat, playerId })),
    },
    ...[1, 2, 2, 2].map((count, at) => ({
      kind: 'move' as const,
      type: 'TAKE',
      playerId: 'ab'[at % 2]!,
      data: { count },
      at,
    })),
  ]
  const { leads, slips } = analyse(nim, entries)!
  expect(leads.map(({ lead }) => lead)).toEqual([1, 1, 1, -1, -1])
  expect(slips).toMatchObject([
    { entries: 3, playerId: 'a', nth: 2, loss: 1, better: { data: { count: 1 } } },
  ])
})

test('a game is analysed on a thread once it is over, in a queue of bounded length', async () => {
  const { ana, ben, cy, game } = await clubHouse()
  const { id, sides } = await game(ana, ben, { game: 'rithmomachia' })
  const ask = () => post<{ analysis: Analysis | null }>(cy.me, `matches/${id}/analysis`)
  for (const { room, id: playerId } of [...sides, ...sides]) {
    await expect.poll(() => room.session.turn).toEqual([playerId])
    const { state, config, seats } = room.session
    const context = {
      config,
      seats,
      playerId,
      level: 'easy',
      now: 0,
      random: new Random('moves'),
      memory: undefined,
    }
    await room.send(validators.rithmomachia.validator.bot!(state as never, context as never)!)
  }
  await expect(ask()).rejects.toThrow('once it is over')
  await sides[0]!.room.send({ type: 'RESIGN' })
  await expect
    .poll(async () => (await ask()).analysis?.leads.length, { interval: 200, timeout: 50_000 })
    .toBe(4)

  lowerClubLimit('waitingAnalyses', 0)
  const other = await game(ana, ben, { game: 'rithmomachia' })
  await other.sides[0]!.room.send({ type: 'RESIGN' })
  expect([await codeOf(ask()), await codeOf(post(cy.me, `matches/${other.id}/analysis`))]).toEqual([
    'ok',
    'too-fast',
  ])
})

test('a study starts from a point of a replay, grows side lines and notes, and is followed live', async () => {
  const { ana, ben, cy, game, match, at } = await clubHouse()
  const table = await game(ana, ben)
  await playOut(table, [ana.id])
  const { replayId } = await match(table.id)
  const start = (more: object) =>
    post(ana.me, `${at}/studies`, { playerId: ana.id, chapter: { replayId, entries: 2 }, ...more })
  await expect(start({ name: 'Mine' })).rejects.toThrow('Typing is off')
  const { id } = await start({})
  const path = `studies/${id}`
  const view = ({ me }: Child) => get<StudyView>(me, path)
  const chapterId = (await view(ana)).chapters[0]!.id
  const read = () => get<Chapter>(ana.me, `${path}/chapters/${chapterId}`)
  const move = ({ me }: Child, after: string, made: object) =>
    post(me, path, { type: 'MOVE', chapterId, after, move: made })
  const [first, second] = table.sides.map((side) => side.id)
  expect([await codeOf(view(ben)), JSON.stringify(await read())]).toEqual([
    'not-found',
    expect.not.stringMatching(/"(Ana|Ben)"/),
  ])

  await post(ana.me, path, { type: 'SHARE', isOpen: true, contributors: [ben.id] })
  const main = await move(ana, chapterId, { type: 'PASS' })
  const next = await move(ana, main.id, { type: 'PASS' })
  const side = await move(ben, chapterId, { type: 'END', data: { winners: [second] } })
  expect(await move(ben, chapterId, { type: 'PASS' })).toEqual(main)
  const refused = [
    move(cy, next.id, { type: 'PASS' }),
    move(ana, chapterId, { type: 'PASS', playerId: first }),
    move(ana, side.id, { type: 'PASS' }),
    move(ana, main.id, { type: 'UNDO' }),
  ]
  expect(await Promise.all(refused.map(codeOf))).toEqual([
    'not-allowed',
    'not-your-turn',
    'wrong-phase',
    'unknown-move',
  ])

  const note = (by: Child, moveId: string) =>
    post(by.me, `${at}/talk`, { place: `study:${id}:${moveId}`, playerId: by.id, phrase: 'look' })
  expect([await codeOf(note(ben, next.id)), await codeOf(note(cy, next.id))]).toEqual(['ok', 'not-allowed'])
  await post(ben.me, path, { type: 'PRESENT', at: { chapterId, moveId: side.id } })
  expect(await view(cy)).toMatchObject({ mayEdit: false, presented: { moveId: side.id }, noted: [next.id] })
  await post(ana.me, path, { type: 'CUT', chapterId, moveId: main.id })
  expect([(await read()).moves, (await view(cy)).noted]).toMatchObject([[side], []])
})
