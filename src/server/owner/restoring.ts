import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import type { Backup } from '@/lib/owner/owner-api'
import type { Database } from '../db/database'
import { readFact } from '../storage/facts'
import type { Backups } from './backups'
import { actRow, drawLink, Owner } from './owner'

/** Work that needs the database closed. */
export interface Interlude {
  whileStopped(): Promise<void>
  /** Is given the database once it is open again, if `whileStopped` threw. */
  failed(database: Database, fault: unknown): Promise<void>
}

interface Parts {
  database: Database
  backups: Backups
  interrupt(interlude: Interlude): void
}

/** Checks a backup, and has the arcade stop for it. However that ends, the token claims the page and the log says how. */
export async function beginRestore(
  { database, backups, interrupt }: Parts,
  ownerId: string,
  backup: Backup,
): Promise<{ id: string; token: string }> {
  await backups.checkRestorable(backup)
  const link = drawLink()
  const act = actRow(ownerId, phrase('Restored the backup {name}', { name: backup.name }))
  // The damage that is being mended may be in these.
  const earlierActs = await database.query
    .select()
    .from(database.tables.ownerActs)
    .catch(() => [])
  const localName = await readFact(database, 'local-name').catch(() => undefined)
  interrupt({
    whileStopped: () => backups.restore(backup, { act, earlierActs, link: link.row, localName }),
    async failed(reopened, fault) {
      const why = isRefusal(fault) ? fault.message : phrase('The server’s log says why.')
      const what = phrase('Could not restore the backup {name}, so the arcade is as it was. {why}', {
        name: backup.name,
        why,
      })
      await reopened.query
        .insert(reopened.tables.ownerActs)
        .values({ ...act, what })
        .onConflictDoNothing()
      await new Owner(reopened).newLink(link)
    },
  })
  return { id: act.id, token: link.token }
}
