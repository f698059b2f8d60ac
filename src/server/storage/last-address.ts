import type { Database } from '../db/database'
import { readFact, writeFact } from './facts'

/** The address that the arcade gives out and, if it had another before, which that was and when it changed. */
export interface LastAddress {
  origin: string
  moved?: { from: string; at: number }
}

export async function lastAddress(database: Database): Promise<LastAddress | undefined> {
  const fact = await readFact(database, 'address')
  return fact === undefined ? undefined : JSON.parse(fact)
}

/** Returns the address before, if it was another. */
export async function noteAddress(database: Database, origin: string): Promise<string | undefined> {
  const from = (await lastAddress(database))?.origin
  if (from === origin) return undefined
  const address: LastAddress = { origin, moved: from ? { from, at: Date.now() } : undefined }
  await writeFact(database, 'address', JSON.stringify(address))
  return from
}
