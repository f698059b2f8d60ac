import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { Listeners } from '../client/connection'
import { dig, hole, sound, treasure } from '../simulation/conformance/testing/treasure'
import { refuse } from 'abacade/sdk/rules'
import { Bench, SPECTATOR_SCREEN } from './bench'
import { serveScreen, type ToBench, type ToScreen } from './link'
import { ScreenConnection } from './screen-connection'

const inTheLastHole = {
  getInitialState: (context) => ({ ...sound.getInitialState(context), treasure: 7 }),
  view: (state, { playerIds }) => ({ ...sound.view(state), me: playerIds[0] ?? null }),
} satisfies Parameters<typeof treasure>[0]

let bench: Bench
let roundTrip: number

beforeEach(() => {
  vi.useFakeTimers()
  roundTrip = 0
  bench = new Bench(treasure(inTheLastHole), null)
})
afterEach(() => vi.useRealTimers())

const pass = (milliseconds = 10) => vi.advanceTimersByTimeAsync(milliseconds)

async function connect(screen: string): Promise<ScreenConnection> {
  const [up, down] = [new Listeners<[ToBench]>(), new Listeners<[ToScreen]>()]
  let connection: ScreenConnection | undefined
  serveScreen(bench, screen, { post: (message) => down.tell(message), listen: up.add }, () => roundTrip)
  ScreenConnection.open(
    screen,
    { post: (message) => up.tell(message), listen: down.add },
    (made) => (connection = made),
  )
  await pass()
  return connection!
}

async function digAs(screen: ScreenConnection, place: number) {
  const answer = screen.send({ type: 'DIG', data: { hole: place } })
  await pass()
  return answer
}

test('each screen has its own view, and moves only for its own seat', async () => {
  const [ana, ben, spectator] = [await connect('Ana'), await connect('Ben'), await connect(SPECTATOR_SCREEN)]
  expect(await digAs(ben, 0)).toMatchObject({ code: 'not-your-turn' })
  expect(await digAs(spectator, 0)).toMatchObject({ code: 'not-your-seat' })
  await digAs(ana, 1)
  expect([ana, ben, spectator].map(({ session }) => session.state)).toMatchObject([
    { dug: [1], me: 'Ana' },
    { dug: [1], me: 'Ben' },
    { dug: [1], me: null },
  ])
})

test('with delay, a move is pending for the round trip, and never beside a view that has it', async () => {
  const ana = await connect('Ana')
  const seen = new Set<string>()
  ana.subscribe(({ turn }) => seen.add(`${ana.pending.length} pending, ${turn} to move`))
  roundTrip = 400
  void ana.send({ type: 'DIG', data: { hole: 1 } })
  await pass(399)
  expect(ana.pending).toHaveLength(1)
  await pass()
  expect([...seen]).toEqual(['1 pending, Ana to move', '0 pending, Ben to move'])
})

test('the past can be looked at, and changed only by playing on from it', async () => {
  const [ana, ben] = [await connect('Ana'), await connect('Ben')]
  await digAs(ana, 1)
  const { revision } = ana.session
  await digAs(ben, 2)
  bench.show(revision)
  expect(await digAs(ben, 3)).toMatchObject({ code: 'paused' })
  expect(ana.session).toMatchObject({ running: false, state: { dug: [1] } })
  bench.playFrom(revision)
  await digAs(ben, 3)
  expect(ana.session.state).toMatchObject({ dug: [1, 3] })
})

test('bots play their seats, and wait while the past is on show', async () => {
  bench.deal(['easy', 'hard'])
  await pass()
  const dealt = bench.state.log.length
  bench.show(0)
  await pass(60_000)
  expect(bench.state.log).toHaveLength(dealt)
  bench.show(dealt)
  await pass(60_000)
  expect(bench.state.session.phase).toBe('results')
})

test('changed rules keep the game as far as they accept it, and say where they stop', async () => {
  await digAs(await connect('Ana'), 1)
  await digAs(await connect('Ben'), 2)
  const stricter = treasure({
    ...inTheLastHole,
    moves: (move) => ({
      DIG: move(hole, (...args) => (args[1].hole === 2 ? refuse('Rock.') : dig(...args))),
    }),
  })
  expect(new Bench(stricter, bench.state).state).toMatchObject({
    session: { play: { state: { dug: [1] } } },
    notice: expect.stringMatching(/entry 4.*Rock/),
  })
})
