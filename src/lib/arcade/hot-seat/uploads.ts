import { readStored, writeStored } from '@/lib/browser-storage'
import { phrase } from '@/lib/language/phrase'
import type { Player } from '@/lib/players/looks'
import type { SavedGame } from '../saved-games/saved-game'
import { LIMITS } from '../protocol/limits'
import { isRefusal, refusal, type Refusal, type RefusalCode } from '../protocol/refusal'
import { ArcadeApi } from '../client/arcade-api'
import { Listeners } from '../client/connection'
import { keepRetrying, UPLOADS_KEY } from './retry-uploads'
import { currentId, fetchRoster, GUEST_ID, sendWaitingPlayers } from './waiting-players'

/** These pass by themselves, and would be said of every game. */
const PASSING: readonly RefusalCode[] = ['offline', 'too-fast', 'not-stored']
/** The arcade would say the same however often it was asked, so it is asked once for each time that a page opens. */
const FINAL: readonly RefusalCode[] = ['malformed', 'too-large', 'stale', 'unknown-game']

const DAMAGED = refusal('malformed', phrase('What this browser kept of it is damaged.'))
const NO_ROOM = phrase(
  'This browser has no room to keep this game. Leave the page open until the arcade answers.',
)

/** A finished game that is not in its players' records, for a reason that somebody should hear. */
export interface HeldUpload {
  saved: SavedGame
  seed: string | undefined
  reason: string
  needsSignIn?: boolean
  isFinal?: boolean
}

let held: HeldUpload[] = []
const heldChanges = new Listeners<[]>()
/** Games that were sent for some of their players, with the ids of the others. */
const partlyCounted = new Set<string>()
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
  const games = readStored(UPLOADS_KEY)
  return Array.isArray(games) ? games.filter((game) => Array.isArray(game?.entries)) : []
}

function keep(saved: SavedGame): void {
  const games = [...without(stored(), saved), saved]
  const fits =
    games.length <= LIMITS.waitingUploads && JSON.stringify(games).length <= LIMITS.waitingUploadCharacters
  if (!fits || !writeStored(UPLOADS_KEY, games)) unstored = [...without(unstored, saved), saved]
}

export const waitingUploads = (): SavedGame[] => [...stored(), ...unstored]

function hold(saved: SavedGame, why: Omit<HeldUpload, 'saved' | 'seed'> | null): void {
  const seed = seedOf(saved)
  if (held.find((upload) => upload.seed === seed)?.reason === why?.reason) return
  held = held.filter((upload) => upload.seed !== seed).concat(why ? { ...why, saved, seed } : [])
  heldChanges.tell()
}

export const heldUploads = (): HeldUpload[] => held
export const onHeldChanged = heldChanges.add

export function discardUpload(saved: SavedGame): void {
  const left = without(stored(), saved)
  writeStored(UPLOADS_KEY, left.length > 0 ? left : null)
  unstored = without(unstored, saved)
  hold(saved, null)
}

/** The people whose records the game belongs in, by the ids that they have now. A loaded game is in nobody's. */
function owedTo({ entries }: SavedGame): { was: string; id: string; name: string }[] {
  const [start] = entries
  if (start?.kind !== 'start' || entries.some(({ kind }) => kind === 'load')) return []
  return start.seats
    .filter(({ bot }) => !bot)
    .map(({ playerId, name }) => ({ was: playerId, id: currentId(playerId), name }))
    .filter(({ id }) => id !== GUEST_ID)
}

/** Resolves to the names of those whom it could not count for, since they are not this user's players. */
async function send(saved: SavedGame, roster: Player[]): Promise<string[]> {
  const owed = owedTo(saved)
  const absent = owed.filter(({ id }) => !roster.some((player) => player.id === id))
  const attempt = [seedOf(saved), ...absent.map(({ id }) => id)].join()
  if ((absent.length === 0 || absent.length < owed.length) && !partlyCounted.has(attempt)) {
    // An id is random, so wherever it stands in the log it is that player's.
    const log = owed.reduce((text, { was, id }) => text.replaceAll(was, id), JSON.stringify(saved))
    await new ArcadeApi().uploadGame(JSON.parse(log))
    if (absent.length > 0) partlyCounted.add(attempt)
  }
  return absent.map(({ name }) => name)
}

const refusalOf = (fault: unknown): Refusal => (isRefusal(fault) ? fault : DAMAGED)

async function sendEach(): Promise<void> {
  const playerRefusal = await sendWaitingPlayers().then(() => null, refusalOf)
  const games = waitingUploads()
  // Another tab may have sent or deleted one.
  for (const { saved } of held) if (without(games, saved).length === games.length) hold(saved, null)
  if (games.length === 0 || (playerRefusal && PASSING.includes(playerRefusal.code))) return
  const roster = await fetchRoster().catch((fault) => (refusalOf(fault).code === 'no-identity' ? [] : null))
  if (!roster) return
  for (const saved of games) {
    if (held.some(({ seed, isFinal }) => isFinal && seed === seedOf(saved))) continue
    const absent = await send(saved, roster).catch(refusalOf)
    if (isRefusal(absent)) {
      if (PASSING.includes(absent.code)) return
      if (absent.code === 'no-identity') continue
      hold(saved, {
        reason: phrase('The arcade did not take this game. {message}', { message: absent.message }),
        isFinal: FINAL.includes(absent.code),
      })
    } else if (absent.length === 0) discardUpload(saved)
    else {
      const advice =
        playerRefusal?.message ?? phrase('It may have been signed out. Sign in, and the game will count.')
      hold(saved, {
        reason: phrase('This device has no player {names} now. {advice}', {
          names: absent.join(' or '),
          advice,
        }),
        needsSignIn: !playerRefusal,
      })
    }
  }
}

/** Tries once to send the players and games that are waiting. Two tabs may send the same game: the arcade counts it once. */
export function sendUploads(): Promise<void> {
  const warnOfUnstored = (): void => {
    for (const saved of unstored)
      if (!held.some(({ seed }) => seed === seedOf(saved))) hold(saved, { reason: NO_ROOM })
  }
  return (sending = sending.then(sendEach).then(warnOfUnstored))
}

/** Sends a finished hot-seat game to be recorded, and keeps it in the browser until it counts. */
export function uploadGame(saved: SavedGame): void {
  keep(saved)
  keepRetrying()
  void sendUploads()
}
