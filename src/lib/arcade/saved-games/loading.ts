import { phrase } from '@/lib/language/phrase'
import { randomId } from '@/lib/random-id'
import type { Job } from '@/lib/slices'
import { refusal, type Refusal } from '../protocol/refusal'
import type { Action, Entry } from '../engine/entry'
import { openingGameFile, readingGameFile } from './game-file'
import type { GameRules } from '../game/manifest'
import { replaying } from './replay'
import type { Seat } from '../game/seat'
import type { Session } from '../engine/session'
import type { Loading } from '../engine/moves'

/** The start of a saved game that is carried on, and the session that it goes on from. */
export interface Loaded {
  ok: true
  start: Action
  past: Session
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

/** The entries as if `seats` had played them. `saved` is the game's own seats as they last stood. */
function* recast(entries: readonly Entry[], saved: readonly Seat[], seats: readonly Seat[]): Job<Entry[]> {
  const ids = new Map(saved.map(({ playerId }, index) => [playerId, seats[index]?.playerId ?? playerId]))
  const restyled = (seat: Seat): Seat => {
    const playerId = renamed(seat.playerId, ids)
    const { name, avatar, color, wears } = seats.find((next) => next.playerId === playerId) ?? seat
    const continuedAs = seat.continuedAs && renamed(seat.continuedAs, ids)
    return {
      ...seat,
      playerId,
      name,
      avatar,
      color,
      ...((wears ?? seat.wears) && { wears }),
      ...(continuedAs && { continuedAs }),
    }
  }
  const earlier: Entry[] = []
  for (const entry of entries) {
    // Only what can hold a player's id is renamed, so that an id which is also a word changes nothing else.
    earlier.push({
      ...entry,
      ...('playerId' in entry && { playerId: renamed(entry.playerId, ids) }),
      ...('data' in entry && { data: renamed(entry.data ?? {}, ids) }),
      ...('config' in entry && { config: renamed(entry.config, ids) }),
      ...('seats' in entry && { seats: entry.seats.map(restyled) }),
    } as Entry)
    yield
  }
  return earlier
}

/** `nameOf` gives the name that people know a game by. */
export function* load(
  rules: GameRules,
  { file: text, lineup }: Loading,
  nameOf?: (game: string) => string | undefined,
): Job<Loaded | Refusal> {
  const file = yield* readingGameFile(text)
  if (!file.ok) return file
  if (file.game !== rules.manifest.name) return ofAnotherGame(nameOf?.(file.game))
  const opened = yield* openingGameFile(rules, file)
  if (!opened.ok) return opened
  const { play } = opened.session
  if (!play || play.result)
    return refusal(
      'wrong-phase',
      phrase('That game is over. Open it as a replay, and play on from any move.'),
    )
  if (lineup.length !== play.seats.length) {
    const seats = play.seats.length
    return refusal(
      'wrong-player-count',
      phrase(
        'That game is for {seats, plural, one {# player} other {# players}}, and {count} would play here.',
        { seats, count: lineup.length },
      ),
    )
  }
  const seats = successors(play.seats, lineup)
  const earlier = yield* recast(opened.entries, play.seats, seats)
  const saved = yield* replaying(rules, earlier)
  if (!saved.ok) return refusal(saved.code, saved.message)
  return {
    ok: true,
    start: { kind: 'start', seed: randomId(24), config: {}, seats, earlier },
    past: saved.session,
  }
}

function ofAnotherGame(name: string | undefined): Refusal {
  return refusal(
    'bad-settings',
    name
      ? phrase('That is a game of {game}. Change to that game first.', { game: name })
      : phrase('That is a saved game of another game.'),
  )
}
