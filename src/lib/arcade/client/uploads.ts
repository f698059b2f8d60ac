import { readStored, writeStored } from '@/lib/browser-storage'
import type { SavedGame } from '../engine/saved-game'
import { LIMITS } from '../protocol/limits'
import { isRefusal, type RefusalCode } from '../protocol/refusal'
import { ArcadeApi } from './arcade-api'

const KEY = 'abacade.uploads'
const RETRY_MS = 30_000
/** The arcade would say the same however often it was asked. */
const FINAL: readonly RefusalCode[] = ['malformed', 'too-large', 'stale', 'unknown-game']

/** Games that storage has no room for. They wait for as long as the page is open. */
let unstored: SavedGame[] = []
let sending = Promise.resolve()

/** The last, since games that were loaded from one file share their first. */
export function seedOf({ entries }: SavedGame): string | undefined {
  return entries.findLast((entry) => 'seed' in entry)?.seed
}

const without = (games: SavedGame[], gone: SavedGame): SavedGame[] =>
  games.filter((game) => seedOf(game) !== seedOf(gone))

function stored(): SavedGame[] {
  const games = readStored(KEY)
  return Array.isArray(games) ? games.filter((game) => Array.isArray(game?.entries)) : []
}

function keep(saved: SavedGame): void {
  const games = [...without(stored(), saved), saved]
  const fits =
    games.length <= LIMITS.waitingUploads && JSON.stringify(games).length <= LIMITS.waitingUploadCharacters
  if (!fits || !writeStored(KEY, games))
    unstored = [...without(unstored, saved), saved].slice(-LIMITS.waitingUploads)
}

export const waitingUploads = (): SavedGame[] => [...stored(), ...unstored]

async function sendEach(): Promise<void> {
  for (const saved of waitingUploads()) {
    try {
      await new ArcadeApi().uploadGame(saved)
    } catch (error) {
      // A game that trips the server is kept for later, and must not hold up those behind it.
      if (isRefusal(error) && error.code === 'server-error') continue
      if (!isRefusal(error) || !FINAL.includes(error.code)) return
    }
    const left = without(stored(), saved)
    writeStored(KEY, left.length > 0 ? left : null)
    unstored = without(unstored, saved)
  }
}

/** Tries once to send all that is waiting. Two tabs may send the same game: the arcade counts it once. */
export function sendUploads(): Promise<void> {
  return (sending = sending.then(sendEach))
}

/** Sends a finished hot-seat game to be recorded, and keeps it in the browser until the arcade has answered. */
export function uploadGame(saved: SavedGame): void {
  keep(saved)
  void sendUploads()
}

/** Sends what is waiting now, when the network returns and at intervals, until the returned function is called. */
export function retryUploads(): () => void {
  const retry = (): void => void sendUploads()
  const timer = setInterval(retry, RETRY_MS)
  addEventListener('online', retry)
  retry()
  return () => {
    clearInterval(timer)
    removeEventListener('online', retry)
  }
}
