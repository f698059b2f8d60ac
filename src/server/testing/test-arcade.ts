import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pino } from 'pino'
import { onTestFinished } from 'vitest'
import { connect, type Client, type RoomConnection } from '@/lib/arcade/client'
import type { GameRules } from '@/lib/arcade/game/manifest'
import type { RoomKind } from '@/lib/arcade/room/view'
import { validators } from '@/arcade-games/validators'
import { startArcade } from '../../../socket-server'
import { readSettings } from '../settings'
import { scratchPostgres } from './postgres'
import { startRoutePages } from './route-pages'

export interface Seated {
  me: Client
  room: RoomConnection
  /** The ids of the players that this device brought. */
  ids: string[]
  id: string
}

/** For a test that is about the SQLite file itself. */
export const ON_SQLITE = { DATABASE_URL: '' }

/** A real server with a real database and sockets, in this process, until the test ends. */
export async function testArcade({
  games = {},
  env = {},
}: { games?: Record<string, GameRules>; env?: object } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'abacade-'))
  const DATABASE_URL = process.env.TESTS_RUN_ON === 'postgres' ? await scratchPostgres() : ''
  const settings = { HOST: '127.0.0.1', DATA_DIR: folder, DATABASE_URL, ...env }
  const logged: { msg: string; err?: { message: string } }[] = []
  const log = pino({ level: 'warn' }, { write: (line) => logged.push(JSON.parse(line)) })
  const start = (port: number, extraGames = games) =>
    startArcade({
      settings: readSettings({ ...settings, PORT: String(port) }),
      games: { ...validators, ...extraGames },
      startPages: startRoutePages,
      log,
    })
  let running = await start(0)
  const { port } = running.services
  const url = `http://127.0.0.1:${port}`
  const clients: Client[] = []
  onTestFinished(async () => {
    for (const client of clients) client.close()
    await running.close()
    rmSync(folder, { recursive: true, force: true })
  })

  async function guest(cookie?: string) {
    clients.push(await connect(url, { cookie }))
    return clients.at(-1)!
  }

  async function bring(me: Client, code: string, names: string[]): Promise<Seated> {
    const ids = []
    for (const name of names) ids.push((await me.addPlayer({ name })).id)
    return { me, room: await me.join(code, { players: ids }), ids, id: ids[0]! }
  }

  return {
    url,
    folder,
    logged,
    guest,
    get services() {
      return running.services
    },
    /** A new device that has claimed the owner's page. */
    async owner() {
      const me = await guest()
      const { owner } = running.services
      await owner.claim((await me.identify()).id, await owner.newLink())
      return me
    },
    /** A new device that makes a room and brings these players. */
    async host(names: string[], room: { game?: string; kind?: RoomKind } = {}) {
      const me = await guest()
      const { code } = await me.createRoom({ game: 'matching', ...room })
      return { code, ...(await bring(me, code, names)) }
    },
    /** A new device that joins with these players, or to watch. */
    join: async (code: string, ...names: string[]) => bring(await guest(), code, names),
    /** `whileDown` is run between the stop and the start. */
    async restart(extraGames = games, whileDown?: () => Promise<unknown>) {
      await running.close()
      await whileDown?.()
      running = await start(port, extraGames)
    },
  }
}

export type TestArcade = Awaited<ReturnType<typeof testArcade>>
