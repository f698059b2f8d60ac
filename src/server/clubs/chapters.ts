import { advance } from '@/lib/arcade/engine/advance'
import { nextTimer } from '@/lib/arcade/engine/absence'
import { EDITION, type Entry } from '@/lib/arcade/engine/entry'
import { decide, STANDARD_MOVES, type Move } from '@/lib/arcade/engine/moves'
import type { GameRules } from '@/lib/arcade/game/manifest'
import type { Seat } from '@/lib/arcade/game/seat'
import { isTurnBased } from '@/lib/arcade/game/turn-settings'
import { isSupplied, UNKNOWN_MOVE } from '@/lib/arcade/game/validator'
import { pinOf } from '@/lib/arcade/game/versions'
import { isRefusal, refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { replayingSaved, type SavedGame } from '@/lib/arcade/saved-games/saved-game'
import { entriesTo, STUDENT } from '@/lib/clubs/chapter'
import type { NewChapter } from '@/lib/clubs/requests'
import { termsFor } from '@/lib/clubs/terms'
import type { Chapter } from '@/lib/clubs/views'
import { phrase } from '@/lib/language/phrase'
import { labelOfLook } from '@/lib/players/labels'
import { AVATARS, COLORS } from '@/lib/players/looks'
import { randomId } from '@/lib/random-id'
import { inSlices } from '@/lib/slices'
import { replayAccess } from './matches'
import type { ClubParts } from './parts'
import { NO_GAME, storedGame } from './stored-game'

const NOT_IN_TURNS = refusal('not-allowed', phrase('A study is for a game that is played in turns.'))

/** A study outlasts the players of the game that it came from, so its seats go by their colours. */
const unnamed = (seat: Seat): Seat => ({
  ...seat,
  name: labelOfLook(seat.color).replace(/^./, (first) => first.toUpperCase()),
})

async function freshGame(
  { supplies }: ClubParts,
  rules: GameRules,
  userId: string,
  settings: Record<string, unknown>,
): Promise<SavedGame | Refusal> {
  const { manifest, validator } = rules
  const terms = termsFor(rules, { ...settings, turnClock: 'days' }, false)
  if (isRefusal(terms)) return terms
  const { config } = terms
  const drawn = isSupplied(validator, config)
    ? await supplies.draw(rules, { config, playerIds: ['', ''] }, [userId])
    : undefined
  if (isRefusal(drawn)) return drawn
  const seats = ([0, 1] as const).map((at): Seat => ({
    playerId: `side-${at + 1}`,
    name: '',
    avatar: AVATARS[at],
    color: COLORS[at],
    owner: STUDENT,
    bot: null,
    status: 'here',
    standIn: false,
  }))
  const { version } = validator
  const start: Entry = {
    kind: 'start',
    ...pinOf(rules),
    at: 0,
    edition: EDITION,
    version,
    seed: randomId(24),
    config,
    seats,
    material: drawn?.material,
  }
  return { game: manifest.name, version, entries: [start] }
}

/** The game that a chapter starts from. */
export async function openingFor(
  parts: ClubParts,
  userId: string,
  asked: NewChapter,
): Promise<(SavedGame & { rules: GameRules }) | Refusal> {
  if ('replayId' in asked && (await replayAccess(parts, asked.replayId, userId)) === 'stranger')
    return NO_GAME
  const source = 'replayId' in asked ? await storedGame(parts, asked.replayId) : asked
  if (isRefusal(source)) return source
  const rules = parts.catalog.find(source.game)
  if (!rules) return parts.catalog.unknown(source.game)
  if (!isTurnBased(rules.validator.defaultConfig)) return NOT_IN_TURNS
  const whole = 'config' in source ? await freshGame(parts, rules, userId, source.config) : source
  if (isRefusal(whole)) return whole
  const entries = whole.entries
    .slice(0, 'entries' in asked ? asked.entries : 1)
    .map((entry) => ('seats' in entry ? { ...entry, seats: entry.seats.map(unnamed) } : entry))
  const opened = await inSlices(replayingSaved(rules, { ...whole, entries }))
  return opened.ok ? { ...whole, entries, rules } : opened
}

/** The entry that a move makes at one position, by the game's own rules. No time passes, unless it is a timer's turn. */
export async function entryAfter(
  rules: GameRules,
  chapter: Chapter,
  after: string,
  move: Move | undefined,
): Promise<Entry | Refusal> {
  const reached = await inSlices(replayingSaved(rules, { ...chapter, entries: entriesTo(chapter, after) }))
  if (!reached.ok) return reached
  const { session } = reached
  const { play, time } = session
  let entry: Entry = { kind: 'timer', at: (play && nextTimer(play)?.due) ?? time }
  if (move) {
    if (Object.hasOwn(STANDARD_MOVES, move.type)) return UNKNOWN_MOVE
    const seats = play?.seats.map((seat) => ({ ...seat, owner: STUDENT })) ?? []
    const actor = { id: STUDENT, isHost: false, isLed: false, lineup: () => [] }
    const action = decide({
      rules,
      session: { ...session, play: play && { ...play, seats } },
      move,
      actor,
      now: time,
    })
    if (isRefusal(action)) return action
    if (action.kind !== 'move') return UNKNOWN_MOVE
    entry = { ...action, at: time }
  }
  const next = advance(rules, session, entry)
  return next.ok ? next.entry : refusal(next.code, next.message)
}
