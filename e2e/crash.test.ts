import { setTimeout as sleep } from 'node:timers/promises'
import { expect, onTestFinished, test } from 'vitest'
import { connect } from 'abacade/client'
import { Random } from '@/lib/arcade/game/random'
import { auditRooms } from './support/audit'
import { ScriptedPlayer } from './support/scripted-player'
import { Server } from './support/server'

const KILLS = Number(process.env.CRASH_KILLS ?? 4)
const ROOMS = 30

async function roomUnderLoad(server: Server) {
  const clients = [await connect(server.url), await connect(server.url)]
  onTestFinished(() => clients.forEach((client) => client.close()))
  const { code } = await clients[0]!.createRoom({ game: 'matching' })
  const players = []
  for (const [index, client] of clients.entries()) {
    const { id } = await client.addPlayer({ name: `Player ${index}` })
    players.push(new ScriptedPlayer(await client.join(code, { players: [id] }), `p${index}`))
  }
  players[0]!.rematches = true
  return { players, played: () => clients[0]!.players().then(([first]) => clients[0]!.records(first!.id)) }
}

test(
  `killed ${KILLS} times under load, the server loses nothing that anybody saw, and every game finishes`,
  { timeout: 120_000 + KILLS * 20_000 },
  async () => {
    const server = await new Server().start()
    onTestFinished(() => server.dispose())
    const rooms = await Promise.all(Array.from({ length: ROOMS }, () => roomUnderLoad(server)))
    const everybody = rooms.flatMap(({ players }) => players)
    const answered = () => everybody.reduce((count, { answers }) => count + answers.length, 0)
    await Promise.all(rooms.map(({ players }) => players[0]!.room.send({ type: 'START_GAME' })))

    const random = new Random('crash')
    for (let kill = 0; kill <= KILLS; kill++) {
      // Counted in moves, so that a kill lands in the thick of them however fast the machine is.
      const moment = answered() + random.int(5, 150)
      while (answered() < moment) await sleep(1)
      // The last stop is a polite one.
      expect(await server.kill(kill < KILLS ? 'SIGKILL' : 'SIGTERM')).toBe(kill < KILLS ? null : 0)
      await server.start()
    }

    for (const player of everybody) player.rematches = false
    const isOver = ({ room }: ScriptedPlayer) =>
      room.online && room.pending.length === 0 && room.session.phase === 'results'
    await expect.poll(() => everybody.every(isOver), { timeout: 90_000 }).toBe(true)
    const audits = await auditRooms(
      server,
      rooms.map(({ players }) => players),
    )
    const records = await Promise.all(rooms.map(({ played }) => played()))
    expect(records.map(({ played }) => played)).toEqual(audits.map(({ finished }) => finished))
  },
)
