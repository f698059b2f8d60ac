import { readStored, writeStored } from '@/lib/browser-storage'
import type { Player } from '@/lib/players/looks'
import { LIMITS } from '../protocol/limits'
import { ArcadeApi } from '../client/arcade-api'
import { Listeners } from '../client/connection'

const KEY = 'abacade.waiting-players'

/** Sits for somebody who plays without a player of their own, and so has no records. */
export const GUEST_ID = 'guest'

interface Stored {
  /** Added while the arcade was out of reach, under ids that the browser made. */
  players: Player[]
  /** What became of ids that games may still hold: the arcade's id, or `GUEST_ID` once the player is deleted. */
  moved: [from: string, to: string][]
}

const sent = new Listeners<[]>()
let sending: Promise<unknown> = Promise.resolve()

/** Calls back when the arcade has taken a waiting player, who has another id from then on. */
export const onPlayerSent = sent.add

function stored(): Stored {
  // Only this file writes the key.
  const { players, moved } = (readStored(KEY) ?? {}) as Partial<Stored>
  return { players: Array.isArray(players) ? players : [], moved: Array.isArray(moved) ? moved : [] }
}

export const waitingPlayers = (): Player[] => stored().players

export function currentId(id: string): string {
  return stored().moved.reduce((current, [from, to]) => (from === current ? to : current), id)
}

/** Adds or changes a waiting player. False if the browser cannot keep them. */
export function keepPlayer(player: Player): boolean {
  const { players, moved } = stored()
  const place = players.findIndex(({ id }) => id === player.id)
  return writeStored(KEY, { players: place < 0 ? [...players, player] : players.with(place, player), moved })
}

export function movePlayer(from: string, to: string): void {
  const { players, moved } = stored()
  writeStored(KEY, {
    players: players.filter(({ id }) => id !== from),
    moved: [...moved, [from, to]].slice(-LIMITS.waitingUploads),
  })
}

/** Never the copy that the service worker keeps, which may be another user's. */
export async function fetchRoster(): Promise<Player[]> {
  return (await new ArcadeApi().call<{ players: Player[] }>('/api/players?fresh')).players
}

async function sendEach(): Promise<void> {
  for (let [next] = waitingPlayers(); next; [next] = waitingPlayers()) {
    const { id, ...wanted } = next
    // The arcade may have taken them before, and its answer have been lost.
    const twin = (await fetchRoster()).find(
      ({ name, avatar, color }) => name === wanted.name && avatar === wanted.avatar && color === wanted.color,
    )
    movePlayer(id, (twin ?? (await new ArcadeApi().addPlayer(wanted))).id)
    sent.tell()
    if (currentId(id) === id) return
  }
}

/** Rejects at the first player whom the arcade does not take. Tabs take turns, where the browser lets them. */
export function sendWaitingPlayers(): Promise<void> {
  const inTurn = async (): Promise<void> =>
    waitingPlayers().length > 0 && globalThis.navigator?.locks
      ? navigator.locks.request(KEY, sendEach)
      : sendEach()
  const done = sending.then(inTurn)
  sending = done.catch(() => {})
  return done
}
