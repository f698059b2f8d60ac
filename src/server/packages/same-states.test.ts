import { beforeEach, describe, expect, test } from 'vitest'
import { validators } from '@/arcade-games/validators'
import type { Session } from '@/lib/arcade/engine/session'
import { faceOf } from '@/lib/arcade/engine/view'
import type { GameRules } from '@/lib/arcade/game/manifest'
import { replay } from '@/lib/arcade/saved-games/replay'
import { Autoplay } from '@/lib/arcade/simulation/autoplay'
import { viewersOf } from '@/lib/arcade/simulation/conformance/subject'
import { Simulation } from '@/lib/arcade/simulation/simulation'
import type { ModuleView } from '@/lib/packages/module-view'
import {
  archiveOf,
  compileTreasureBids,
  reportOn,
  rulesAt,
  rulesOf,
  takeTime,
  vices,
} from './testing/samples'
import { tinyModule } from './testing/tiny-module'

beforeEach(takeTime)

const asJson = (value: unknown) => JSON.parse(JSON.stringify(value))
const unwrapped = (session: Session) =>
  asJson({ ...session, play: { ...session.play, state: JSON.parse(Object(session.play!.state).json) } })
const moduleGame = (bytes: Buffer, config = {}) => {
  const rules = rulesOf(bytes)
  return {
    rules,
    game: new Simulation<object, unknown, ModuleView>(rules as never, { players: ['Ana', 'Ben'], config }),
  }
}

describe('packed Matching', async () => {
  const builtIn: GameRules = validators.matching
  const packed = rulesOf(
    archiveOf(
      { 'rules.js': await rulesAt('src/arcade-games/matching/Validator.ts') },
      { minPlayers: 1, maxPlayers: 4 },
    ),
  )

  function played(rules: GameRules, players: string[], config: object) {
    const game = new Simulation(rules, { players, config, seed: `seed of ${players}` })
    const autoplay = new Autoplay(rules, game)
    autoplay.play(8000)
    game.send({ type: 'UNDO' })
    if (players.length > 2) game.setStatus(players[1]!, 'left')
    game.wait(40_000)
    autoplay.play()
    return game
  }

  test.each([
    [['Ana'], {}],
    [['Ana', 'Ben'], { gameType: 'pictures', pairs: 8 }],
    [['Ana', 'Ben', 'Cai', 'Dev'], { gameType: 'complement-pairs' }],
  ])('gives the states and views of the built-in one from its log: %j %j', (players, config) => {
    const { log, history, result } = played(builtIn, players, config)
    expect(result).not.toBeNull()
    expect(log.map(({ kind }) => kind)).toEqual(expect.arrayContaining(['move', 'timer', 'undo']))
    const sessions: Session[] = []
    expect(replay(packed, log, { onApplied: ({ session }) => sessions.push(session) }).ok).toBe(true)
    expect(sessions.map(unwrapped)).toEqual(asJson(history.slice(1)))
    for (const session of sessions)
      for (const viewer of [...viewersOf(session.play!), { playerIds: [], isHost: true, seesAll: true }])
        expect(asJson(faceOf(packed, session, viewer))).toEqual(
          asJson(faceOf(builtIn, history[session.revision]!, viewer)),
        )
  })

  test('has bots that make the same moves', () => {
    const movesOf = (rules: GameRules) => played(rules, ['Ana', 'Ben'], {}).log.slice(1)
    expect(movesOf(packed)).toEqual(movesOf(builtIn))
  })

  test.each([
    { type: 'FLIP_CARD', data: { index: 'first' } },
    { type: 'FLIP_CARD', data: { index: 999 } },
    { type: 'SET_CONFIG', data: { pairs: 1000 } },
    { type: 'FLY' },
  ])('refuses %j in the same words', (move) => {
    const [own, other] = [packed, builtIn].map((rules) =>
      new Simulation(rules, { players: ['Ana'] }).send({ ...move, playerId: 'Ana' }),
    )
    expect(own).toMatchObject({ ok: false })
    expect(own).toEqual(other)
  })
})

test('no game sees another’s globals, and rules are told nothing of a seat but its looks', async () => {
  const rules = rulesOf(await vices())
  const players = [{ name: 'Ana', owner: 'member-7', wears: 'crown', continuedAs: 'other', team: 2 }, 'Ben']
  const [first, second] = [0, 1].map(() => new Simulation(rules, { players }))
  const seat = {
    playerId: 'Ana',
    name: 'Ana',
    avatar: expect.any(String),
    color: expect.any(String),
    bot: null,
    status: 'here',
    standIn: false,
  }
  expect(Object(first!.view()).shown).toEqual({ ...seat, owner: 'device-1' })
  for (const playerId of ['Ana', 'Ben'])
    first!.send({ type: 'DO', playerId, data: { vice: 'keeps a global' } })
  second!.send({ type: 'DO', playerId: 'Ana', data: { vice: 'keeps a global' } })
  expect([first!.view(), second!.view()]).toMatchObject([{ shown: 2 }, { shown: 1 }])
})

describe('a module', () => {
  test('keeps no trace of a view or a refused move, in its memory, its size or its globals', () => {
    const { game } = moduleGame(tinyModule())
    expect(game.send({ type: 'MOVE', playerId: 'Ana', data: 'too long' })).toMatchObject({
      code: 'against-rules',
      message: 'No.',
    })
    game.send({ type: 'MOVE', playerId: 'Ana', data: 1 })
    game.send({ type: 'MOVE', playerId: 'Ben', data: 1 })
    expect(game.view().rounds).toEqual([
      { round: 1, result: 'clean' },
      { round: 2, result: 'clean' },
    ])
  })

  test.each([
    [true, 'time'],
    [false, undefined],
  ])('with its time limit on (%s) ends by %s', (timed, ending) => {
    const { game } = moduleGame(tinyModule({ timeLimit: 5000 }), { timed })
    game.wait(5000)
    expect(game.result?.ending).toBe(ending)
  })

  test('in AssemblyScript passes the gates, hides a pending bid, and is rebuilt from its log', () => {
    const bytes = compileTreasureBids()
    expect(reportOn(bytes).gates).toEqual(Array(4).fill({ gate: expect.any(String), status: 'passed' }))
    const { rules, game } = moduleGame(bytes)
    const bid = (playerId: string, card: number) => game.send({ type: 'MOVE', playerId, data: { card } })
    const before = [game.view(), game.view('Ben')]
    bid('Ana', 6)
    expect([game.view(), game.view('Ben')]).toEqual(before)
    expect(game.view().hands).toEqual({})
    expect(game.view('Ana').hands.Ana).toMatchObject({ state: { your_bid: 6 }, moves: [] })
    expect(game.turn).toEqual(['Ben'])
    bid('Ben', 1)
    expect(bid('Ana', 6)).toMatchObject({ message: 'Play a card that you still have.' })
    // From here on, the game has a new instance at each move.
    for (const card of [1, 2, 3, 4, 5]) {
      game.rig(asJson(game.state))
      bid('Ana', card)
      bid('Ben', card + 1)
    }
    const [first, ...rest] = game.view().rounds.map(({ result }) => Object(result).coins)
    expect([first, ...rest].sort()).toEqual([1, 2, 3, 4, 5, 6])
    expect(game.result?.players).toMatchObject([
      { playerId: 'Ben', outcome: 'won', score: 21 - first },
      { playerId: 'Ana', outcome: 'lost', score: first },
    ])
    expect(asJson(replay(rules, game.log))).toEqual({ ok: true, session: asJson(game.session) })
  })
})
