import { refusal, type Refusal } from '../protocol/refusal'
import type { Action, Entry } from './entry'
import type { Seat } from './seat'

/**
 * A game's log as a file holds it. A live log keeps a loaded game inside one start entry, so that loading is stored
 * whole or not at all; here the earlier entries come first, and a `load` entry stands where that start did.
 */
export function flatten(entries: readonly Entry[]): Entry[] {
  const [start, ...rest] = entries
  if (start?.kind !== 'start' || !start.earlier) return [...entries]
  return [...start.earlier, { kind: 'load', at: start.at, seed: start.seed, seats: start.seats }, ...rest]
}

function renamed<Value>(value: Value, ids: ReadonlyMap<string, string>): Value {
  const rename = (text: string): string => ids.get(text) ?? text
  return JSON.parse(JSON.stringify(value), (_, part: unknown) => {
    if (typeof part === 'string') return rename(part)
    if (typeof part !== 'object' || part === null || Array.isArray(part)) return part
    return Object.fromEntries(Object.entries(part).map(([key, inner]) => [rename(key), inner]))
  })
}

/** Whoever sat in the saved game gets the same seat again. The others take what is left, in order. */
function successors(saved: readonly Seat[], lineup: readonly Seat[]): Seat[] {
  const newcomers = lineup.filter(({ playerId }) => !saved.some((seat) => seat.playerId === playerId))
  return saved.flatMap(
    ({ playerId }) => lineup.find((seat) => seat.playerId === playerId) ?? newcomers.shift() ?? [],
  )
}

/** The start of a saved game carried on by `lineup`. `saved` is its seats as they last stood. */
export function startFrom(
  entries: readonly Entry[],
  saved: readonly Seat[],
  lineup: readonly Seat[],
  seed: string,
): Action | Refusal {
  if (lineup.length !== saved.length) {
    const players = saved.length === 1 ? '1 player' : `${saved.length} players`
    return refusal('wrong-player-count', `That game is for ${players}, and ${lineup.length} would play here.`)
  }
  const seats = successors(saved, lineup)
  const ids = new Map(saved.map(({ playerId }, index) => [playerId, seats[index]?.playerId ?? playerId]))
  const restyled = (seat: Seat, playerId: string): Seat => {
    const { name, avatar, color } = seats.find((next) => next.playerId === playerId) ?? seat
    return { ...seat, playerId, name, avatar, color }
  }
  // Only what can hold a player's id is renamed, so that an id which is also a word changes nothing else.
  const earlier = entries.map(
    (entry): Entry =>
      ({
        ...entry,
        ...('playerId' in entry && { playerId: renamed(entry.playerId, ids) }),
        ...('data' in entry && { data: renamed(entry.data ?? {}, ids) }),
        ...('config' in entry && { config: renamed(entry.config, ids) }),
        ...('seats' in entry && {
          seats: entry.seats.map((seat) => restyled(seat, renamed(seat.playerId, ids))),
        }),
      }) as Entry,
  )
  return { kind: 'start', seed, config: {}, seats, earlier }
}
