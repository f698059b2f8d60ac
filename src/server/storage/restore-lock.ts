import { setTimeout as sleep } from 'node:timers/promises'
import { sql } from 'drizzle-orm'
import type { Database } from '../db/database'
import { withPostgres } from '../db/postgres-connection'
import { hasLiveServers, SERVER_SILENCE_MS } from './backup'
import { readFact } from './facts'

// How servers that share PostgreSQL stand aside while one of them restores it. A server that dies lets go of a lock.
const LOCK = "hashtextextended(current_schema() || ' restoring', 0)"
const LOOK_EVERY_MS = 1000
const LONGEST_WAIT_MS = 2 * SERVER_SILENCE_MS

/** Runs `work` once the other servers have stopped, or have had long enough to. */
export function whileOthersWait(url: string, work: () => Promise<void>): Promise<void> {
  return withPostgres(url, `BEGIN; SELECT pg_advisory_xact_lock(${LOCK})`, async () => {
    const deadline = performance.now() + LONGEST_WAIT_MS
    // On a connection of its own: a table that this one had read could not be emptied.
    while (performance.now() < deadline && (await withPostgres(url, 'BEGIN', hasLiveServers)))
      await sleep(LOOK_EVERY_MS / 4)
    await work()
  })
}

export async function waitForRestore(url: string): Promise<void> {
  await withPostgres(url, 'BEGIN', (client) => client.query(`SELECT pg_advisory_xact_lock_shared(${LOCK})`))
}

/** Tells, once, of a restore that another server has begun, or has done while this one was asleep. */
export async function watchForRestore(database: Database, onRestore: () => void): Promise<() => void> {
  const known = (await readFact(database, 'restore')) ?? null
  let isWatching = true
  async function look(): Promise<void> {
    const [now] = await database.query
      .select({
        isFree: sql<boolean>`pg_try_advisory_xact_lock_shared(${sql.raw(LOCK)})`,
        latest: sql<string | null>`(select value from facts where name = 'restore')`,
      })
      .from(sql`(select 1) as one`)
    if (!isWatching || (now?.isFree && now.latest === known)) return
    stop()
    onRestore()
  }
  // The cluster reports a database that does not answer.
  const timer = setInterval(() => look().catch(() => {}), LOOK_EVERY_MS)
  function stop(): void {
    isWatching = false
    clearInterval(timer)
  }
  return stop
}
