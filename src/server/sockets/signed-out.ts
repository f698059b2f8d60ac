import type { Visitor } from '../rooms/visitor'
import type { Services } from '../services'

const CHECK_MS = 1000
/** A sign-out is stamped a little before it is committed. */
const OVERLAP_MS = 10_000

/**
 * Closes the sockets of devices that have been signed out, until the returned function is called.
 * It asks the database, because the owner's commands run in another process.
 */
export function dropSignedOut(connected: () => Visitor[], { identity, log }: Services): () => void {
  let checkedAt = Date.now()
  async function check(): Promise<void> {
    const now = Date.now()
    const userIds = new Set(await identity.signedOutSince(checkedAt - OVERLAP_MS))
    checkedAt = now
    if (userIds.size === 0) return
    for (const { userId, socket } of connected()) {
      if (userIds.has(userId) && !(await identity.userOf(socket.handshake.headers.cookie)))
        socket.disconnect(true)
    }
  }
  const timer = setInterval(
    () => check().catch((err: unknown) => log.error({ err }, 'Housekeeping failed')),
    CHECK_MS,
  )
  return () => clearInterval(timer)
}
