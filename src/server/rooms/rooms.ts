import * as z from 'zod'
import type { Verdict } from '@/lib/arcade/game/validator'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import type { Done } from '@/lib/arcade/protocol/messages'
import { isRefusal, refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { normalizeCode } from '@/lib/arcade/room/code'
import { roomPasswordSchema, type RoomCommand } from '@/lib/arcade/room/commands'
import { ROOM_KINDS, type RoomDoor, type RoomSummary } from '@/lib/arcade/room/view'
import { phrase } from '@/lib/language/phrase'
import type { Player } from '@/lib/players/looks'
import { Allowance } from '../allowance'
import { Guesses, type Caller } from '../guesses'
import { hashPassword, matchesPassword, TOO_MANY_PASSWORDS } from '../password'
import { NOT_YOUR_PLAYER, type Roster, type RosterListener } from '../players/roster'
import { SerialByKey } from '../serial'
import { admitWatcher, arrangedRoom, type Arrangement } from './arranging'
import { applyCommand, checkPermission, type CommandContext } from './commands'
import type { LiveRoom } from './live-room'
import { admit, eraseMember, isNewcomer, LOCKED, moveMember, newRoom, OUTSIDE, restyle } from './membership'
import { OpenRooms } from './open-rooms'
import type { RoomParts } from './parts'
import { kindShown, policyOf } from '@/lib/arcade/room/policy'
import {
  isNewDevice,
  memberById,
  memberOfDevice,
  memberOfUser,
  membersOfUser,
  ownerUserOf,
  playerFor,
  playersBrought,
  presentPlayers,
  type Device,
  type Room,
} from '@/lib/arcade/room/document'
import { drawCode, isDoorless, type StoredRoom } from './room-store'
import { TableKeeper } from './table-keeper'

export const newRoomSchema = z.object({
  game: z.string().max(64).optional(),
  kind: z.enum(ROOM_KINDS, phrase('A room is for a "family" or a "class".')).default('family'),
})

export const joinSchema = z.object({
  players: z.array(z.string().max(64)).max(LIMITS.playersPerUser).default([]),
  watch: z.boolean().default(false),
  password: roomPasswordSchema.optional(),
})

const UNKNOWN_ROOM = refusal(
  'unknown-room',
  phrase('There is no room with that code. Check it and try again.'),
)
const TABLE_COMMANDS: RoomCommand['type'][] = [
  'SPLIT_INTO_TABLES',
  'PAUSE_TABLES',
  'END_TABLES',
  'CHOOSE_GAME',
  'REMOVE',
  'BAN',
]
const FACES_IN_SUMMARY = 6

const isIn = (room: Room, userId: string): boolean => memberOfUser(room, userId)?.status === 'in'
// A room's password is read aloud to children, so its case does not count.
const asSpoken = (password: string): string => password.toLowerCase()

/** What routes and sockets ask of rooms. */
export class Rooms implements RosterListener {
  readonly open: OpenRooms
  readonly tables: TableKeeper
  /** Asked of a room that is in a club, which says who belongs to it. */
  mayWatch: (code: string, userId: string) => Promise<boolean> = async () => false
  readonly #parts: RoomParts
  readonly #roster: Roster
  readonly #creations = new SerialByKey()
  readonly #guesses = new Guesses()
  readonly #hashes = new Allowance(LIMITS.newPasswordsPerMinute, 60)

  constructor(parts: RoomParts, roster: Roster) {
    this.open = new OpenRooms(parts)
    this.tables = new TableKeeper(this.open, parts.rooms)
    this.#parts = parts
    this.#roster = roster
    roster.listener = this
  }

  /** A user's take turns, or several could pass the limit together. */
  create(
    device: Device,
    asked: z.infer<typeof newRoomSchema>,
    classId?: string,
  ): Promise<{ code: string } | Refusal> {
    return this.#creations.take(device.userId, () => this.#create(device, asked, classId))
  }

  async #create(
    device: Device,
    { game, kind }: z.infer<typeof newRoomSchema>,
    classId: string | undefined,
  ): Promise<{ code: string } | Refusal> {
    const { catalog, rooms } = this.#parts
    const { userId } = device
    const name = game ?? catalog.manifests[0]?.name ?? ''
    if (!catalog.find(name)) return catalog.unknown(name)
    let owned = 0
    for await (const { room } of this.#listedFor(userId)) owned += Number(ownerUserOf(room) === userId)
    if (owned >= LIMITS.roomsPerUser) {
      return refusal(
        'limit-reached',
        phrase('You can host at most {roomsPerUser} rooms. Close one first.', {
          roomsPerUser: LIMITS.roomsPerUser,
        }),
      )
    }
    const openRooms = await rooms.count()
    if (openRooms >= LIMITS.roomsPerServer) {
      return refusal(
        'limit-reached',
        phrase('This arcade has {roomsPerServer} rooms, which is all it can hold.', {
          roomsPerServer: LIMITS.roomsPerServer,
        }),
      )
    }
    for (;;) {
      const code = drawCode(openRooms)
      if (await rooms.insert({ ...newRoom(code, kind, name, device), classId })) return { code }
    }
  }

  /** Undefined if it has been deleted at once. */
  async arrange(arrangement: Arrangement): Promise<LiveRoom | undefined> {
    const room = arrangedRoom(arrangement)
    await this.#parts.rooms.insert(room)
    return this.open.open(room.code)
  }

  /** Deletes a room without loading its game. */
  async remove(code: string, reason?: Refusal): Promise<void> {
    const stored = await this.#parts.rooms.find(code)
    if (stored) await this.open.delete(stored.room, reason)
  }

  /** The room with a typed code. Wrong codes count against the caller, who can always reach a room they are in. */
  async find(caller: Caller, typedCode: string): Promise<LiveRoom | Refusal> {
    const code = normalizeCode(typedCode)
    const live = code ? await this.open.open(code) : undefined
    if (live && !isNewcomer(live.room, caller.userId)) return live
    return (await this.#guesses.judge(caller, live !== undefined)) ?? live ?? UNKNOWN_ROOM
  }

  /** As `find`, and also a room with no door, which only sockets reach. */
  async findForSocket(caller: Caller, code: string): Promise<LiveRoom | Refusal> {
    if (!isDoorless(code)) return this.find(caller, code)
    const live = await this.open.open(code)
    // A stranger to a club is not told that its game exists.
    const isHidden =
      live &&
      policyOf(live.room).isInClub &&
      !isIn(live.room, caller.userId) &&
      !(await this.mayWatch(code, caller.userId))
    return live && !isHidden ? live : UNKNOWN_ROOM
  }

  async door(caller: Caller, typedCode: string): Promise<RoomDoor | Refusal> {
    const live = await this.find(caller, typedCode)
    if (isRefusal(live)) return live
    const { code, game, options, passwordHash } = live.room
    const { locked, generatedNames } = options
    return {
      code,
      kind: kindShown(live.room),
      game,
      locked,
      generatedNames,
      hasPassword: passwordHash !== null,
      isMember: (memberOfDevice(live.room, caller)?.status ?? 'left') !== 'left',
      isNewDevice: isNewDevice(live.room, caller),
    }
  }

  async join(
    caller: Caller,
    typedCode: string,
    asked: z.infer<typeof joinSchema>,
  ): Promise<{ code: string } | Refusal> {
    const { userId } = caller
    // Its people are in it already, and bring nobody.
    const arranged = isDoorless(typedCode) ? await this.open.open(typedCode) : undefined
    if (arranged && isIn(arranged.room, userId)) return { code: typedCode }
    const mayWatch = ({ room }: LiveRoom): Promise<boolean> =>
      policyOf(room).isInClub ? this.mayWatch(typedCode, userId) : this.tables.mayWatch(room, userId)
    if (arranged && (await mayWatch(arranged))) {
      const admitted = await arranged.change((room) => admitWatcher(room, userId))
      return admitted.ok ? { code: typedCode } : admitted
    }
    const live = await this.find(caller, typedCode)
    if (isRefusal(live)) return live
    const roster = await this.#roster.list(userId)
    const players = [...new Set(asked.players)].map((id) => roster.find((player) => player.id === id))
    if (!players.every((player) => player !== undefined)) return NOT_YOUR_PLAYER
    const refused = isNewcomer(live.room, userId)
      ? await this.#checkDoor(caller, live.room, asked.password)
      : undefined
    if (refused) return refused

    const admitted = await live.change((room) => {
      const verdict = admit(room, caller, players, asked.watch ? 'watch' : 'queue')
      const member = memberOfDevice(room, caller)
      if (member && !verdict) live.audience.attendance.see(member.id)
      return verdict
    })
    if (!admitted.ok) return admitted
    const status = memberOfDevice(live.room, caller)?.status ?? 'left'
    return status === 'in' ? { code: live.room.code } : OUTSIDE[status]
  }

  async command(live: LiveRoom, memberId: string, command: RoomCommand): Promise<Done> {
    const { restriction } = policyOf(live.room)
    if (restriction) return restriction.refusal
    const inRoom = (room: Room, act: (context: CommandContext) => Verdict): Verdict => {
      const sender = memberById(room, memberId)
      const { rules, session } = live.session.runner
      return sender?.status === 'in'
        ? act({ room, sender, game: rules.manifest, session, catalog: this.#parts.catalog })
        : OUTSIDE.left
    }
    // Checked first as well, so that only a host can cause slow work.
    const refused = inRoom(live.room, (context) => checkPermission(context, command.type))
    if (refused) return refused
    if (command.type === 'CLOSE') return this.open.delete(live.room).then(() => ({ ok: true }))
    if (command.type === 'CHOOSE_GAME') await this.#parts.catalog.catchUp(command.game)
    if (command.type === 'START_TRY_OUT') await live.steer({ type: 'PAUSE_GAME' })
    if (command.type === 'SET_PASSWORD' && !this.#hashes.take(live.ownerUserId)) return TOO_MANY_PASSWORDS
    const hashed =
      command.type === 'SET_PASSWORD' && command.password !== null
        ? { ...command, password: await hashPassword(asSpoken(command.password)) }
        : command
    const before = live.room.tables
    const done = await live.change((room) => inRoom(room, (context) => applyCommand(context, hashed)))
    if (done.ok && command.type === 'SPLIT_INTO_TABLES' && live.session.runner.session.phase !== 'setup')
      await live.steer({ type: 'GO_TO_SETUP' })
    if (done.ok && TABLE_COMMANDS.includes(command.type)) await this.tables.follow(live, before)
    return done
  }

  async list(userId: string): Promise<RoomSummary[]> {
    const summaries: RoomSummary[] = []
    for await (const { room, lastActiveAt } of this.#listedFor(userId)) {
      const present = presentPlayers(room)
      const players = present
        .slice(0, FACES_IN_SUMMARY)
        .map(({ name, avatar, color, wears }) => ({ name, avatar, color, wears }))
      const isHost = memberOfUser(room, userId)?.id === room.ownerId
      summaries.push({
        code: room.code,
        kind: kindShown(room),
        game: room.game,
        isHost,
        isMyTurn: membersOfUser(room, userId).some(({ id }) => room.awaited.includes(id)),
        players,
        playerCount: present.length,
        lastActiveAt,
      })
    }
    return summaries
  }

  playerChanged(userId: string, player: Player): Promise<void> {
    return this.#changeRoomsWithPlayer(userId, player.id, (room) => {
      const known = playerFor(room, player.id)
      if (known) restyle(room, known, player)
    })
  }

  playerRemoved(userId: string, playerId: string): Promise<void> {
    return this.#changeRoomsWithPlayer(userId, playerId, (room) => {
      const known = playerFor(room, playerId)
      if (memberById(room, known?.memberId ?? null)?.userId === userId)
        room.players = room.players.filter((player) => player !== known)
    })
  }

  /** Gives a guest's place in every room to the account that they signed in to. */
  async moveUser(fromUserId: string, toUserId: string): Promise<void> {
    for await (const { room } of this.#parts.rooms.ofUser(fromUserId)) {
      await this.#change(room.code, (next) => moveMember(next, fromUserId, toUserId))
    }
  }

  /** Takes a user and their players out of every room. A class that they host, or a room left empty, is closed. */
  async eraseUser(userId: string): Promise<void> {
    const playerIds = (await this.#roster.list(userId)).map(({ id }) => id)
    for await (const { room } of this.#parts.rooms.ofUser(userId)) {
      const hostsClass = policyOf(room).host === 'fixed' && memberOfUser(room, userId)?.id === room.ownerId
      const isAlone = !room.members.some((member) => member.userId !== userId && member.status === 'in')
      if (hostsClass || isAlone) await this.open.delete(room)
      else await this.#change(room.code, (next) => eraseMember(next, userId, playerIds))
    }
  }

  /** Shows a user out of the clubs' games that they may no longer watch. */
  async dismissWatcher(userId: string): Promise<void> {
    for await (const { room } of this.#parts.rooms.ofUser(userId)) {
      const isWatching = policyOf(room).isInClub && playersBrought(room, userId).length === 0
      if (isWatching && !(await this.mayWatch(room.code, userId)))
        await this.#change(room.code, (next) => eraseMember(next, userId, []))
    }
  }

  async *#listedFor(userId: string): AsyncGenerator<StoredRoom> {
    for await (const stored of this.#parts.rooms.ofUser(userId))
      if (isIn(stored.room, userId) && policyOf(stored.room).hasDoor) yield stored
  }

  async #checkDoor(caller: Caller, room: Room, password: string | undefined): Promise<Refusal | undefined> {
    if (memberOfUser(room, caller.userId)?.id === room.ownerId) return undefined
    if (room.options.locked) return LOCKED
    if (room.passwordHash === null) return undefined
    if (password === undefined)
      return refusal('password-needed', phrase('This room has a password. Ask the host for it.'))
    const { passwordHash } = room
    const isRight = await this.#guesses.attempt(caller, () =>
      matchesPassword(asSpoken(password), passwordHash),
    )
    if (isRight === true) return undefined
    return isRight || refusal('wrong-password', phrase('That is not the password. Try again.'))
  }

  async #change(code: string, edit: (room: Room) => void): Promise<void> {
    await (await this.open.open(code))?.change(edit)
  }

  async #changeRoomsWithPlayer(userId: string, playerId: string, edit: (room: Room) => void): Promise<void> {
    for await (const { room } of this.#parts.rooms.ofUser(userId)) {
      if (playerFor(room, playerId)) await this.#change(room.code, edit)
    }
  }
}
