import { eq, inArray } from 'drizzle-orm'
import type { Catalog } from '@/lib/arcade/game/catalog'
import { isRefusal, refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { policyOf } from '@/lib/arcade/room/policy'
import type { BoardRow, Whereabouts } from '@/lib/classes/groups'
import type { GroupControl, PupilPlace } from '@/lib/classes/requests'
import type { Orders } from '@/lib/classes/views'
import { phrase } from '@/lib/language/phrase'
import type { LiveStatus } from '@/lib/practice/adult-view'
import { isWaiting } from '@/lib/work/assignment'
import { liveRoomOf } from '../classes/class-room'
import type { Classes } from '../classes/classes'
import { playing } from '../classes/door'
import type { Group } from '../classes/group'
import { boardOf, controlAll } from '../classes/groups'
import type { Database } from '../db/database'
import type { Caller } from '../guesses'
import { mapInPieces } from '../pieces'
import type { Practice } from '../practice/practice'
import type { LiveRoom } from '../rooms/live-room'
import { isDoorless } from '../rooms/room-store'
import type { Rooms } from '../rooms/rooms'
import type { Assignments } from './assignments'
import type { Attempts } from './attempts'
import { memberOf, setterOf, standingIn } from './audience'

interface Parts {
  assignments: Assignments
  attempts: Attempts
  catalog: Catalog
  classes: Classes
  database: Database
  practice: Practice
  rooms: Rooms
}

/** A device says where it is more often than is worth writing down. */
const SEEN_EVERY_MS = 5000
const AWAY_MS = 12_000

const GAMES_CLOSED = refusal('not-allowed', phrase('Games are closed until your work is done.'))

const withoutMarks = (status: LiveStatus): LiveStatus => ({ ...status, progress: null, finished: null })

/** A class as it is just now: where each pupil is, and what their devices are to do. */
export class Lesson {
  readonly #parts: Parts

  constructor(parts: Parts) {
    this.#parts = parts
  }

  /** A pupil's device says where it is, and is told what the teacher wants. */
  async checkIn(userId: string, place: PupilPlace): Promise<Orders | Refusal> {
    const {
      classes,
      practice,
      database: {
        query,
        tables: { pupilPlaces },
      },
    } = this.#parts
    const playerId = (await classes.pupils('userId', userId))[0]?.face.id
    if (!playerId) return refusal('not-allowed', phrase('Only a pupil’s device does that.'))
    const seen = { place, seenAt: Date.now() }
    const [last] = await query.select().from(pupilPlaces).where(eq(pupilPlaces.playerId, playerId))
    if (
      !last ||
      last.place.id !== place.id ||
      last.place.kind !== place.kind ||
      seen.seenAt - last.seenAt > SEEN_EVERY_MS
    )
      await query
        .insert(pupilPlaces)
        .values({ playerId, ...seen })
        .onConflictDoUpdate({ target: pupilPlaces.playerId, set: seen })
    const { roomCode: code, name = '', calledAt = null } = playing(await classes.attendedBy(playerId)) ?? {}
    return {
      isPaused: (await practice.status(playerId)).pausedBy === 'adult',
      areGamesClosed: (await this.checkGames(userId)) !== undefined,
      room: code ? { code, playerId, className: name, calledAt } : null,
    }
  }

  /** Refuses a pupil a game of their own while a class that closes games has work waiting for them. */
  async checkGames(userId: string): Promise<Refusal | undefined> {
    const { assignments, classes } = this.#parts
    const playerId = (await classes.pupils('userId', userId))[0]?.face.id
    if (!playerId || !(await classes.attendedBy(playerId)).some(({ closesGames }) => closesGames))
      return undefined
    return (await assignments.ownWork({ userId, playerId })).some(isWaiting) ? GAMES_CLOSED : undefined
  }

  /** While games are closed, a room that an adult leads is still open. */
  async checkRoom(caller: Caller, code: string): Promise<Refusal | undefined> {
    const closed = isDoorless(code) ? undefined : await this.checkGames(caller.userId)
    const live = closed && (await this.#parts.rooms.find(caller, code))
    if (!live || isRefusal(live)) return live
    const isAdults =
      policyOf(live.room).steeredBy === 'host' &&
      (await this.#parts.classes.pupils('userId', live.ownerUserId)).length === 0
    return isAdults ? undefined : closed
  }

  async board(group: Group): Promise<BoardRow[]> {
    const {
      practice,
      database: {
        query,
        tables: { pupilPlaces },
      },
    } = this.#parts
    const isHelper = group.taught?.role === 'helper'
    const said = await query
      .select()
      .from(pupilPlaces)
      .where(
        inArray(
          pupilPlaces.playerId,
          group.members.map(({ id }) => id),
        ),
      )
    const places = new Map(
      said.flatMap(({ playerId, place, seenAt }) =>
        Date.now() - seenAt < AWAY_MS ? [[playerId, place]] : [],
      ),
    )
    for (const [playerId, { room }] of this.#roomsOf(group))
      places.set(playerId, { kind: 'room', id: room.code })
    return mapInPieces(await boardOf(practice, group.members), 5, (some) =>
      Promise.all(
        some.map(async (row) => {
          const place = places.get(row.id)
          const elsewhere = place && (await this.#describe(group, row.id, place))
          if (isHelper && elsewhere?.progress) delete elsewhere.progress.right
          return { ...row, ...(isHelper && { status: withoutMarks(row.status) }), elsewhere }
        }),
      ),
    )
  }

  /** A pause also stops the class's game, each try at an assignment, and the rooms in which only these pupils play. */
  async control(group: Group, control: GroupControl): Promise<void> {
    await controlAll(this.#parts.practice, group.members, control)
    await this.#parts.attempts.settleOpenRooms()
    if (!group.taught || (control.type !== 'PAUSE' && control.type !== 'RESUME')) return
    const ids = new Set(group.members.map(({ id }) => id))
    const own = [...this.#roomsOf(group).values()].filter(
      ({ room }) =>
        policyOf(room).steeredBy === 'members' &&
        room.players.every(({ id, bot, place }) => bot || place !== 'seat' || ids.has(id)),
    )
    const hall = await liveRoomOf(this.#parts, group.taught)
    if (hall?.room.tables)
      await this.#parts.rooms.command(hall, hall.room.hostId, {
        type: 'PAUSE_TABLES',
        isPaused: control.type === 'PAUSE',
      })
    for (const live of new Set([hall, ...own]))
      if (live?.session.runner.session.phase === 'playing') await live.steer({ type: `${control.type}_GAME` })
  }

  /** By player: the room that they are connected to on this server. A break is a part of practice, and a table of its room. */
  #roomsOf({ members }: Group): Map<string, LiveRoom> {
    const ids = new Set(members.map(({ id }) => id))
    const found = new Map<string, LiveRoom>()
    for (const live of this.#parts.rooms.open.visited)
      for (const { id, memberId } of ['break', 'table'].includes(live.room.kind) ? [] : live.room.players)
        if (ids.has(id) && memberId && [...live.visitors].some((visitor) => visitor.memberId === memberId))
          found.set(id, live)
    return found
  }

  async #describe(
    group: Group,
    playerId: string,
    { kind, id }: PupilPlace,
  ): Promise<Whereabouts | undefined> {
    const {
      assignments,
      catalog,
      rooms,
      database: {
        query,
        tables: { attempts },
      },
    } = this.#parts
    const nameOf = (game = ''): string | undefined => catalog.find(game)?.manifest.displayName
    if (kind === 'practice') return undefined
    if (kind === 'browsing') return { kind }
    if (kind === 'game') return { kind, title: nameOf(id) }
    const [attempt] = await query.select().from(attempts).where(eq(attempts.roomCode, id))
    if (attempt?.playerId !== playerId)
      return {
        kind: id === group.taught?.roomCode ? 'class-room' : 'game',
        title: nameOf(rooms.open.peek(id)?.room.game),
      }
    const set = await assignments.store.find(attempt.assignmentId)
    // Another class's work is its own teacher's business.
    if (!set || set.classId !== setterOf(group).classId) return { kind: 'assignment' }
    const progress = await assignments.store.progressOf(playerId, [set.id])
    const { asked = 0, right = 0 } = progress.tries.get(set.id)?.at(-1) ?? {}
    const standing = standingIn(set, memberOf(group, playerId), progress)
    return {
      kind: 'assignment',
      title: set.title,
      progress: { asked, right, isStuck: Boolean(standing?.isOpen && standing.isStuck) },
    }
  }
}
