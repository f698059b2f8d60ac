import { createServer } from 'node:http'
import { pino, type Logger } from 'pino'
import { Catalog } from '@/lib/arcade/catalog'
import type { GameRules } from '@/lib/arcade/engine/manifest'
import { prepareDataFolder } from '@/server/data-folder'
import { openSqlite } from '@/server/db/sqlite'
import { passGate } from '@/server/http/gate'
import { listen } from '@/server/http/listen'
import type { Pages } from '@/server/http/next-pages'
import { publishServices } from '@/server/published-services'
import { createServices, type Services } from '@/server/services'
import type { Settings } from '@/server/settings'
import { serveSockets } from '@/server/sockets/serve-sockets'

/** Longer than browsers and proxies keep an idle connection, so that none is closed as it is being used again. */
const KEEP_ALIVE_MS = 65_000

export interface ArcadeOptions {
  settings: Settings
  games: Record<string, GameRules>
  startPages(port: number): Promise<Pages>
  log?: Logger
}

export interface Arcade {
  services: Services
  /** Finishes storing what is in flight, then stops. */
  close(): Promise<void>
}

/** Puts the database, the services, the pages and the sockets together on one port. */
export async function startArcade({ settings, games, startPages, log }: ArcadeOptions): Promise<Arcade> {
  prepareDataFolder(settings.DATA_DIR)
  const database = openSqlite(settings.DATA_DIR)
  const http = createServer({ keepAliveTimeout: KEEP_ALIVE_MS })
  const port = await listen(http, settings)

  const services = createServices({
    settings,
    port,
    database,
    catalog: new Catalog(games),
    log: log ?? pino({ level: settings.LOG_LEVEL }, process.stderr),
  })
  publishServices(services)
  const starting = startPages(port)
  http.on('request', (request, response) => {
    if (passGate(request, response, settings)) void starting.then(({ handle }) => handle(request, response))
  })
  http.on('upgrade', (request, socket, head) => {
    if (!request.url?.startsWith('/_next/')) return
    socket.on('error', () => socket.destroy())
    void starting.then(({ upgrade }) => (upgrade ? upgrade(request, socket, head) : socket.destroy()))
  })
  const dropSockets = serveSockets(http, services)
  const pages = await starting
  await services.rooms.open.expireIdle()
  await services.merges.finishAll()

  return {
    services,
    async close() {
      http.close()
      await services.rooms.open.close()
      dropSockets()
      http.closeAllConnections()
      await pages.close()
      await database.close()
    },
  }
}
