import type { Database } from '@/server/db/database'
import { readSettings, type Settings } from '@/server/settings'

/** Lends a command the arcade's database, whether or not a server is using it. */
export async function withDatabase<Value>(
  work: (database: Database, settings: Settings) => Promise<Value>,
): Promise<Value> {
  const settings = readSettings(process.env)
  // Loaded here, so that the other commands start without the database.
  const { openExisting } = await import('@/server/storage/backup')
  const database = await openExisting(settings)
  try {
    return await work(database, settings)
  } finally {
    await database.close()
  }
}
