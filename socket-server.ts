import { setTimeout as sleep } from 'node:timers/promises'
import { pino, type Logger } from 'pino'
import { Catalog } from '@/lib/arcade/game/catalog'
import type { GameRules } from '@/lib/arcade/game/manifest'
import { watchForGaps } from '@/lib/steady-time'
import { repeatChore } from '@/server/chore'
import { prepareDataFolder } from '@/server/db/data-folder'
import type { Database } from '@/server/db/database'
import { openDatabase } from '@/server/db/open'
import { lockFolder } from '@/server/db/sqlite-file'
import { Front } from '@/server/http/front'
import { listen } from '@/server/http/listen'
import type { Pages } from '@/server/http/next-pages'
import type { Interlude } from '@/server/owner/restoring'
import { publishServices } from '@/server/published-services'
import { Serial } from '@/server/serial'
import { createServices, type Services } from '@/server/services'
import type { Settings } from '@/server/settings'
import { serveSockets } from '@/server/sockets/serve-sockets'
import { waitForRestore, watchForRestore, whileOthersWait } from '@/server/storage/restore-lock'
import { storedAuthSecret } from '@/server/storage/server-facts'

const REOPEN_AFTER_MS = 2000

export interface ArcadeOptions {
  settings: Settings
  games: Record<string, GameRules>
  startPages(port: number): Promise<Pages>
  log?: Logger
}

export interface Arcade {
  /** These are new after a restore. */
  readonly services: Services
  /** Finishes storing what is in flight, then stops. */
  close(): Promise<void>
}

interface Data {
  database: Database
  secret: string
  release(): Promise<void>
}

async function takeData(settings: Settings, log: Logger): Promise<Data> {
  if (settings.DATABASE_URL) await waitForRestore(settings.DATABASE_URL)
  const unlock = settings.DATABASE_URL ? undefined : lockFolder(settings.DATA_DIR)
  let database: Database | undefined
  const release = async (): Promise<void> => {
    await database?.close()
    unlock?.()
  }
  try {
    database = await openDatabase(settings, undefined, log)
    return { database, secret: settings.AUTH_SECRET ?? (await storedAuthSecret(database)), release }
  } catch (fault) {
    await release()
    throw fault
  }
}

/** Starts what the services do by themselves. */
async function startChores(services: Services): Promise<void> {
  await services.rooms.open.expireIdle()
  await services.merges.finishAll()
  await services.breaks.keeper.start()
  await services.clubs.keeper.start()
  await services.upkeep.start()
}

async function stopChores(services: Services): Promise<void> {
  await services.upkeep.stop()
  await services.clubs.keeper.stop()
  await services.breaks.keeper.stop()
  await services.rooms.open.close()
  await services.tally.store().catch(() => {})
  await services.cluster?.stop()
}

/** Puts the database, the services, the pages and the sockets together on one port. */
export async function startArcade({
  settings,
  games,
  startPages,
  log: givenLog,
}: ArcadeOptions): Promise<Arcade> {
  const log = givenLog ?? pino({ level: settings.LOG_LEVEL }, process.stderr)
  prepareDataFolder(settings.DATA_DIR)
  const firstData = await takeData(settings, log)
  const front = new Front()
  const port = await listen(front.http, settings)
  const catalog = new Catalog(games)
  const changes = new Serial()
  let starting: Promise<Pages> | undefined
  let services: Services
  /** What undoes the running services, in the order that it was done. */
  const undoings: (() => unknown)[] = []
  let isClosed = false

  async function start({ database, secret, release }: Data): Promise<void> {
    undoings.push(release)
    const started = (services = createServices({ settings, port, database, secret, catalog, log, interrupt }))
    await catalog
      .catchUp()
      .catch((err: unknown) => log.error({ err }, 'The installed games could not be read'))
    publishServices(started)
    starting ??= startPages(port)
    undoings.push(await serveSockets(front.open(starting, settings), started), () => stopChores(started))
    if (database.isShared) undoings.push(await watchForRestore(database, interrupt))
    await started.cluster?.start(started.rooms.open)
    await starting
    await startChores(started)
    undoings.push(
      repeatChore(1500, log, () => started.attempts.settleOpenRooms()),
      repeatChore(1500, log, () => started.rooms.tables.settleOpenRooms()),
      repeatChore(60_000, log, () => started.rooms.tables.clearStrays()),
      repeatChore(1000, log, () => catalog.catchUp()),
      repeatChore(5000, log, () => started.tally.store()),
      repeatChore(5000, log, () => started.staff.endExpired()),
      repeatChore(60_000, log, () => started.attempts.clearFinished()),
    )
  }

  async function stop(): Promise<void> {
    await front.finishAnswers()
    for (const undo of undoings.splice(0).reverse()) await undo()
  }

  async function startAgain(): Promise<void> {
    while (!isClosed) {
      try {
        return await start(await takeData(settings, log))
      } catch (err) {
        log.error({ err }, 'The arcade could not start again after a restore')
        front.shut()
        await stop()
        await sleep(REOPEN_AFTER_MS)
      }
    }
  }

  async function runInterlude({ whileStopped }: Interlude): Promise<void> {
    await (settings.DATABASE_URL ? whileOthersWait(settings.DATABASE_URL, whileStopped) : whileStopped())
  }

  /** With no interlude, it is another server's. */
  function interrupt(interlude?: Interlude): void {
    changes
      .take(async () => {
        if (isClosed) return
        front.shut()
        await stop()
        const failure = interlude && (await runInterlude(interlude).catch((err: unknown) => ({ err })))
        if (failure) log.error(failure, 'A backup could not be restored')
        await startAgain()
        if (failure && !isClosed) await interlude.failed(services.database, failure.err)
      })
      .catch((err: unknown) => log.error({ err }, 'A restore did not end cleanly'))
  }

  await changes.take(() => start(firstData))
  const stopWatching = watchForGaps()

  return {
    get services() {
      return services
    },
    async close() {
      isClosed = true
      front.http.close()
      stopWatching()
      await changes.take(stop)
      front.http.closeAllConnections()
      await (await starting)?.close()
    },
  }
}
