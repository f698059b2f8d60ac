import { readStored } from '@/lib/browser-storage'
import { waitingPlayers } from './waiting-players'

export const UPLOADS_KEY = 'abacade.uploads'
const RETRY_MS = 30_000

let hasWaited = false

/** A game that storage has no room for waits only in memory. */
export const keepRetrying = (): void => void (hasWaited = true)

/** Calls `send` now, when the network returns and at intervals, once anything has waited. Returns how to stop. */
export function retryUploads(send: () => Promise<void>): () => void {
  function retry(): void {
    hasWaited ||= readStored(UPLOADS_KEY) !== null || waitingPlayers().length > 0
    if (hasWaited) send().catch(() => {})
  }
  const timer = setInterval(retry, RETRY_MS)
  addEventListener('online', retry)
  retry()
  return () => {
    clearInterval(timer)
    removeEventListener('online', retry)
  }
}
