import { RateLimiterMemory } from 'rate-limiter-flexible'
import { replaying } from '@/lib/arcade/saved-games/replay'
import { flatten } from '@/lib/arcade/saved-games/flatten'
import type { Entry } from '@/lib/arcade/engine/entry'
import type { SavedGame } from '@/lib/arcade/saved-games/saved-game'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import type { Done } from '@/lib/arcade/protocol/messages'
import { diff } from '@/lib/arcade/protocol/patch'
import { isRefusal, refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { randomId } from '@/lib/random-id'
import { inSlices } from '@/lib/slices'
import { versionOf } from '@/lib/arcade/game/versions'
import type { Caller } from '../guesses'
import type { LiveRoom } from './live-room'
import { OUTSIDE } from './membership'
import { memberOfDevice } from '@/lib/arcade/room/document'
import type { Rooms } from './rooms'
import type { SessionStore } from '../sessions/session-store'

const HAS_SECRETS = refusal(
  'not-allowed',
  phrase('This game has secrets, so it can be saved once it is over.'),
)
const TOO_LONG = refusal(
  'too-large',
  phrase('A game can be saved until it has {savedGameEntries} entries.', {
    savedGameEntries: LIMITS.savedGameEntries,
  }),
)
const TOO_MANY = refusal(
  'too-fast',
  phrase('You can save or load {gameFilesPerMinute} games a minute. Try again soon.', {
    gameFilesPerMinute: LIMITS.gameFilesPerMinute,
  }),
)

const reseeded = (entry: Entry): Entry => ('seed' in entry ? { ...entry, seed: randomId(24) } : entry)

/** Saves the game that a room is playing, and loads one into it. */
export class RoomFiles {
  readonly #rooms: Rooms
  readonly #sessions: SessionStore
  readonly #replays = new RateLimiterMemory({ points: LIMITS.gameFilesPerMinute, duration: 60 })

  constructor(rooms: Rooms, sessions: SessionStore) {
    this.#rooms = rooms
    this.#sessions = sessions
  }

  /** Only a game with nothing hidden, and only under another seed, which shows that its luck to come is not in the file. */
  async save(caller: Caller, code: string): Promise<SavedGame | Refusal> {
    const entered = await this.#enter(caller, code)
    if (isRefusal(entered)) return entered
    const { id, runner } = entered.live.session
    const { rules, session } = runner
    if (!session.play || session.play.result)
      return refusal(
        'wrong-phase',
        phrase('No game is being played. A finished one is saved from its replay.'),
      )
    if (rules.validator.scrambleSecrets !== 'none') return HAS_SECRETS
    const { startedAt, state } = session.play
    if (session.revision - startedAt >= LIMITS.savedGameEntries) return TOO_LONG
    const log = await this.#sessions.readLog(id, startedAt, session.revision)
    const entries = flatten(log).map(reseeded)
    const again = await inSlices(replaying(rules, entries))
    if (!again.ok || diff(state, again.session.play?.state) !== undefined) return HAS_SECRETS
    return { game: rules.manifest.name, version: versionOf(rules.validator, session.play), entries }
  }

  /** The file is read only for a member. */
  async load(
    caller: Caller,
    code: string,
    read: () => Promise<{ file: string; replace: boolean }>,
  ): Promise<Done> {
    const entered = await this.#enter(caller, code)
    if (isRefusal(entered)) return entered
    const data = await read()
    // The room may have left memory while the file was on its way.
    const live = await this.#rooms.find(caller, code)
    return isRefusal(live) ? live : live.steer({ type: 'LOAD_GAME', data }, entered.memberId)
  }

  async #enter(caller: Caller, code: string): Promise<{ live: LiveRoom; memberId: string } | Refusal> {
    const live = await this.#rooms.find(caller, code)
    if (isRefusal(live)) return live
    const member = memberOfDevice(live.room, caller)
    if (member?.status !== 'in') return OUTSIDE[member?.status ?? 'left']
    return (await this.#replays.consume(caller.userId).catch(() => null))
      ? { live, memberId: member.id }
      : TOO_MANY
  }
}
