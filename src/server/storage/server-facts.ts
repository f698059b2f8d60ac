import { randomBytes } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Database } from '../db/database'
import { settleFact, writeFact } from './facts'

const HEALTH_WAIT_MS = 3000

/** The key to every identity cookie. It is in the database so that backups hold it and servers share it. */
export function storedAuthSecret(database: Database): Promise<string> {
  return settleFact(database, 'auth-secret', randomBytes(32).toString('base64url'))
}

/** Tries a write, since a full disk still answers reads. */
export function canStore(database: Database): Promise<boolean> {
  return Promise.race([
    writeFact(database, 'health-checked', String(Date.now())).then(
      () => true,
      () => false,
    ),
    sleep(HEALTH_WAIT_MS, false, { ref: false }),
  ])
}

/** Only a SQLite file is watched for damage: PostgreSQL looks after its own. */
export const isDamaged = (database: Database): boolean =>
  'isDamaged' in database && database.isDamaged === true
