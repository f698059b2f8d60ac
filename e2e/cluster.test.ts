import { spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { createServer, type AddressInfo } from 'node:net'
import { expect, onTestFinished, test } from 'vitest'
import { connect, type Client } from 'abacade/client'
import { lacksPostgres, scratchPostgres } from '@/server/testing/postgres'
import { auditRooms } from './support/audit'
import { ScriptedPlayer } from './support/scripted-player'
import { Server } from './support/server'

/** A Redis of the test's own, since it gets killed. */
async function ownRedis() {
  const spare = createServer()
  await once(spare.listen(0, '127.0.0.1'), 'listening')
  const { port } = spare.address() as AddressInfo
  await once(spare.close(), 'close')
  let child: ChildProcess
  const redis = {
    url: `redis://127.0.0.1:${port}`,
    start: () =>
      new Promise<void>((resolve, reject) => {
        child = spawn('redis-server', ['--bind', '127.0.0.1', '--port', String(port), '--save', '']).on(
          'error',
          reject,
        )
        child.stdout!.on('data', (line) => String(line).includes('Ready to accept') && resolve())
      }),
    kill: async () => void (child.kill('SIGKILL') && (await once(child, 'exit'))),
  }
  await redis.start()
  onTestFinished(redis.kill)
  return redis
}

/** Ana on one server and Ben on another, in one room with a bot. */
async function splitRoom() {
  const redis = await ownRedis()
  const env = { DATABASE_URL: await scratchPostgres(), REDIS_URL: redis.url }
  const [one, two] = [new Server(env), new Server(env)]
  onTestFinished(async () => void (await Promise.all([one.dispose(), two.dispose()])))
  await Promise.all([one.start(), two.start()])
  const on = async (server: Server, user?: Client) => {
    const client = await connect(server.url, { cookie: user?.cookie })
    onTestFinished(() => client.close())
    return client
  }
  const [ana, ben] = [await on(one), await on(two)]
  const { code } = await ana.createRoom({ game: 'matching' })
  const ids = [(await ana.addPlayer({ name: 'Ana' })).id, (await ben.addPlayer({ name: 'Ben' })).id]
  const rooms = [
    await ana.join(code, { players: [ids[0]!] }),
    await ben.join(code, { players: [ids[1]!] }),
  ] as const
  await rooms[1].command({ type: 'ADD_BOT', level: 'easy' })
  await expect.poll(() => rooms[0].info.players.length).toBe(3)
  return { redis, one, two, on, ana, ben, code, ids, rooms }
}

const flipsOf = (player: ScriptedPlayer) => player.answers.filter(({ answer }) => answer.ok).length

test.skipIf(lacksPostgres)(
  'on two servers racing moves get one order, and timers, bots and results happen once',
  async () => {
    const { one, two, on, ana, code, ids, rooms } = await splitRoom()
    const players = [new ScriptedPlayer(rooms[0], 'ana'), new ScriptedPlayer(rooms[1], 'ben')]
    const racing = await Promise.all(
      rooms.flatMap((room, side) =>
        Array.from({ length: 25 }, (_, index) =>
          room.send({ type: 'SET_CONFIG', data: { turnTimer: 100 + 50 * side + index } }),
        ),
      ),
    )
    expect(
      racing.map((answer) => answer.ok && answer.revision).sort((a, b) => Number(a) - Number(b)),
    ).toEqual(Array.from({ length: 50 }, (_, index) => index + 1))
    await Promise.all(
      rooms.map((room, side) => room.command({ type: 'SET_READY', playerId: ids[side]!, ready: true })),
    )
    await expect
      .poll(() => rooms.map(({ info }) => info.players.every(({ ready }) => ready)))
      .toEqual([true, true])

    const heard: string[] = []
    rooms[1].onSignal(({ kind }) => heard.push(kind))
    await expect
      .poll(() => (rooms[0].signal({ kind: 'point', at: null }), heard[0]), { interval: 200 })
      .toBe('point')

    // Ana has a second tab on the other server, which races her for every move.
    players.push(new ScriptedPlayer(await (await on(two, ana)).join(code), 'tab'))
    const starts = await Promise.all(rooms.map((room) => room.send({ type: 'START_GAME' })))
    expect(starts.filter(({ ok }) => ok)).toHaveLength(1)
    await expect.poll(() => flipsOf(players[1]!) > 0 || rooms[0].session.phase === 'results').toBe(true)
    await rooms[0].send({ type: 'UNDO' })
    await expect
      .poll(() => players.map(({ room }) => room.session.phase), { timeout: 120_000 })
      .toEqual(Array(3).fill('results'))

    const { log, finished } = (await auditRooms(one, [players]))[0]!
    expect([finished, (await ana.records(ids[0]!)).played]).toEqual([1, 1])
    expect(log.filter(({ kind }) => kind === 'seats')).toEqual([])
    await expect
      .poll(() => rooms.map(({ info }) => info.players.map(({ played }) => played)))
      .toEqual([
        [1, 1, 1],
        [1, 1, 1],
      ])

    await rooms[0].command({ type: 'BAN', memberId: rooms[1].viewerId })
    await expect.poll(() => rooms[1].ended?.code).toBe('banned')
    await rooms[0].command({ type: 'CLOSE' })
    await expect.poll(() => players[2]!.room.ended?.code).toBe('unknown-room')
  },
)

test.skipIf(lacksPostgres)(
  'play goes on without Redis, after its restart, and after one server is killed',
  async () => {
    const { redis, one, two, on, ben, code, rooms } = await splitRoom()
    const players = [new ScriptedPlayer(rooms[0], 'ana'), new ScriptedPlayer(rooms[1], 'ben')]
    players[0]!.rematches = true
    const movesOn = async (player: ScriptedPlayer) => {
      const before = flipsOf(player)
      await expect.poll(() => flipsOf(player), { timeout: 60_000 }).toBeGreaterThan(before)
    }
    await rooms[0].send({ type: 'START_GAME' })
    await redis.kill()
    await movesOn(players[1]!)

    await redis.start()
    const heard: string[] = []
    rooms[1].onSignal(({ kind }) => heard.push(kind))
    await expect
      .poll(() => (rooms[0].signal({ kind: 'point', at: null }), heard[0]), { interval: 200 })
      .toBe('point')

    await two.kill()
    await expect.poll(() => rooms[0].info.players[1]?.away).toBe(true)
    rooms[1].close()
    players.push(new ScriptedPlayer(await (await on(one, ben)).join(code), 'ben-again'))
    await movesOn(players[2]!)
    players[0]!.rematches = false
    await expect
      .poll(() => rooms[0].pending.length === 0 && rooms[0].session.phase, { timeout: 120_000 })
      .toBe('results')
    await auditRooms(one, [players])
  },
)
