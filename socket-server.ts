import { once } from 'node:events'
import { createServer, type ServerResponse } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { pino, type Logger } from 'pino'
import { Catalog } from '@/lib/arcade/game/catalog'
import type { GameRules } from '@/lib/arcade/game/manifest'
import { watchForGaps } from '@/lib/steady-time'
import { prepareDataFolder } from '@/server/db/data-folder'
import { openDatabase } from '@/server/db/open'
import { lockFolder } from '@/server/db/sqlite-file'
import { passGate } from '@/server/http/gate'
import { listen } from '@/server/http/listen'
import type { Pages } from '@/server/http/next-pages'
import { publishServices } from '@/server/published-services'
import { createServices, type Services } from '@/server/services'
import type { Settings } from '@/server/settings'
import { serveSockets } from '@/server/sockets/serve-sockets'
import { storedAuthSecret } from '@/server/storage/server-facts'

/** Longer than browsers and proxies keep an idle connection, so that none is closed as it is being used again. */
const KEEP_ALIVE_MS = 65_000

/** How long a request that is under way gets to finish when the server stops. */
const LONGEST_FAREWELL_MS = 5000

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
  const unlock = settings.DATABASE_URL ? undefined : lockFolder(settings.DATA_DIR)
  const database = await openDatabase(settings, undefined, log)
  const secret = settings.AUTH_SECRET ?? (await storedAuthSecret(database))
  const http = createServer({ keepAliveTimeout: KEEP_ALIVE_MS })
  const port = await listen(http, settings)

  const services = createServices({
    settings,
    port,
    database,
    secret,
    catalog: new Catalog(games),
    log: log ?? pino({ level: settings.LOG_LEVEL }, process.stderr),
  })
  publishServices(services)
  const starting = startPages(port)
  const answering = new Set<ServerResponse>()
  http.on('request', (request, response) => {
    answering.add(response.once('close', () => answering.delete(response)))
    if (passGate(request, response, settings)) void starting.then(({ handle }) => handle(request, response))
  })
  http.on('upgrade', (request, socket, head) => {
    if (!request.url?.startsWith('/_next/')) return
    socket.on('error', () => socket.destroy())
    void starting.then(({ upgrade }) => (upgrade ? upgrade(request, socket, head) : socket.destroy()))
  })
  const dropSockets = await serveSockets(http, services)
  await services.cluster?.start(services.rooms.open)
  const pages = await starting
  await services.rooms.open.expireIdle()
  await services.merges.finishAll()
  await services.breaks.keeper.start()
  const stopWatching = watchForGaps()

  return {
    services,
    async close() {
      http.close()
      stopWatching()
      const answered = Promise.allSettled([...answering].map((response) => once(response, 'close')))
      await Promise.race([answered, sleep(LONGEST_FAREWELL_MS, null, { ref: false })])
      await services.breaks.keeper.stop()
      await services.rooms.open.close()
      await services.cluster?.stop()
      dropSockets()
      http.closeAllConnections()
      await pages.close()
      await database.close()
      unlock?.()
    },
  }
}
