import type { Logger } from 'pino'
import type { Catalog } from '@/lib/arcade/game/catalog'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import type { Player } from '@/lib/players/looks'
import { BREAK_OVER } from '@/lib/practice/advance'
import {
  allowedGames,
  offeredGames,
  type BreakChoice,
  type BreakMenu,
  type Invitation,
} from '@/lib/practice/break-games'
import type { Break } from '@/lib/practice/learner'
import type { Classes } from '../classes/classes'
import { NOT_YOUR_PLAYER, type Roster } from '../players/roster'
import { arrangedRoom } from '../rooms/arranging'
import { admit } from '../rooms/membership'
import type { OpenRooms } from '../rooms/open-rooms'
import { memberOfUser } from '@/lib/arcade/room/document'
import type { RoomStore } from '../rooms/room-store'
import { BreakKeeper } from './break-keeper'
import { isInviting, pupilsIn } from './break-table'
import type { Practice } from '../practice/practice'

interface BreakParts {
  catalog: Catalog
  classes: Classes
  log: Logger
  open: OpenRooms
  practice: Practice
  roster: Roster
  store: RoomStore
}

interface Chooser {
  userId: string
  player: Player
  current: Break
}

const NOT_OFFERED = refusal(
  'not-allowed',
  phrase('That game is not one of those for this break. Pick another.'),
)
const ONLY_ONE = refusal('wrong-player-count', phrase('That game is for one player. Pick another.'))
const TOO_LATE = refusal('stale', phrase('That classmate is not waiting any more. Pick a game of your own.'))

/** The games of practice breaks, each in a room that lasts as long as somebody's break is in it. */
export class Breaks {
  readonly keeper: BreakKeeper
  readonly #parts: BreakParts

  constructor(parts: BreakParts) {
    this.#parts = parts
    this.keeper = new BreakKeeper(parts.practice, parts.open, parts.store, parts.log)
  }

  async menu(playerId: string): Promise<BreakMenu | Refusal> {
    const { practice, classes, catalog } = this.#parts
    const current = await practice.currentBreak(playerId)
    if (!current) return BREAK_OVER
    const classmates = await classes.classmatesOf(playerId)
    return {
      games: offeredGames(catalog.manifests, current),
      hasClassmates: classmates.length > 0,
      invitations: await this.#invitations(classmates, current),
      room: await this.#roomOf(playerId, current),
    }
  }

  /** A pupil who is in a game already leaves it for the new one. */
  async choose(userId: string, playerId: string, choice: BreakChoice): Promise<BreakMenu | Refusal> {
    const { practice, roster } = this.#parts
    const player = (await roster.list(userId)).find(({ id }) => id === playerId)
    if (!player) return NOT_YOUR_PLAYER
    const current = await practice.currentBreak(playerId)
    if (current?.id !== choice.breakId) return BREAK_OVER
    const chooser = { userId, player, current }
    const refused =
      choice.type === 'JOIN'
        ? await this.#join(chooser, choice.room)
        : await this.#openRoom(chooser, choice.game, choice.type === 'INVITE')
    if (current.room) await this.keeper.settle(current.room)
    return refused ?? this.menu(playerId)
  }

  /** A crash, or a classmate who was quicker to join, can leave a break naming a room that the pupil is not in. */
  async #roomOf(playerId: string, { room: code }: Break): Promise<string | null> {
    const stored = code ? await this.#parts.store.find(code) : undefined
    return stored && pupilsIn(stored.room).some(({ id }) => id === playerId) ? code : null
  }

  async #invitations(classmates: string[], current: Break): Promise<Invitation[]> {
    const { store, catalog, practice } = this.#parts
    if (classmates.length === 0 || current.isFinished) return []
    const allowed = allowedGames(catalog.manifests, current)
    const inviting = (await store.ofPlayers('break', classmates)).flatMap((room) => {
      const [waiting] = pupilsIn(room)
      return waiting && isInviting(room) && allowed.includes(room.game) ? { room, waiting } : []
    })
    const statuses = await practice.statuses(inviting.map(({ waiting }) => waiting.id))
    return inviting.flatMap(({ room, waiting: { id, name, avatar, color, wears } }) => {
      const status = statuses.find(({ playerId }) => playerId === id)
      const isOpen = status?.break?.room === room.code && !status.pausedBy
      return isOpen ? { room: room.code, game: room.game, from: { name, avatar, color, wears } } : []
    })
  }

  async #openRoom(
    { userId, player, current }: Chooser,
    game: string,
    invites: boolean,
  ): Promise<Refusal | undefined> {
    const { catalog, practice, store } = this.#parts
    if (!offeredGames(catalog.manifests, current).includes(game)) return NOT_OFFERED
    if (invites && catalog.find(game)?.manifest.maxPlayers === 1) return ONLY_ONE
    const room = arrangedRoom({ kind: 'break', game, people: [{ userId, player }] })
    room.options.locked = !invites
    if (current.source) [room.lentBy] = await practice.adultOf(player.id)
    await practice.setBreakGame(player.id, current.id, game, room.code)
    await store.insert(room)
    await this.keeper.settle(room.code)
  }

  async #join({ userId, player, current }: Chooser, code: string): Promise<Refusal | undefined> {
    const { classes, practice, open } = this.#parts
    if ((await this.#roomOf(player.id, current)) === code) return
    const invitations = await this.#invitations(await classes.classmatesOf(player.id), current)
    const live = invitations.some(({ room }) => room === code) ? await open.open(code) : undefined
    if (!live) return TOO_LATE
    await practice.setBreakGame(player.id, current.id, live.room.game, code)
    const admitted = await live.change((room) => {
      const refused = admit(room, { userId }, [player], 'seat')
      room.options.locked = true
      // Their page has yet to connect, and they should not start the game as away.
      const member = memberOfUser(room, userId)
      if (member) live.audience.attendance.see(member.id)
      return refused
    })
    if (!admitted.ok) return TOO_LATE
    await this.keeper.settle(code)
  }
}
