import type { GameManifest } from '@/lib/arcade/game/manifest'
import { Random } from '@/lib/arcade/game/random'
import { refusal } from '@/lib/arcade/protocol/refusal'
import {
  memberById,
  memberOfUser,
  presentPlayers,
  type Room,
  type RoomPlayer,
} from '@/lib/arcade/room/document'
import { planTables, tableSizes } from '@/lib/arcade/room/table-plan'
import { phrase } from '@/lib/language/phrase'
import type { Need } from '@/lib/players/needs'
import { randomId } from '@/lib/random-id'
import { giveWay } from '@/lib/slices'
import { SerialByKey } from '../serial'
import { arrangedRoom, startGame, type Arrangement } from './arranging'
import type { LiveRoom } from './live-room'
import { admit, dismiss } from './membership'
import type { OpenRooms } from './open-rooms'
import { drawDoorlessCode, type RoomStore } from './room-store'
import type { IsHere } from './seating'

type Person = Arrangement['people'][number]
type Table = NonNullable<Room['tables']>['list'][number]

const CLEARED = refusal('unknown-room', phrase('This table has been cleared.'))

/** As the room shows them, so that a name which the host has hidden stays hidden. */
function personOf(room: Room, player: RoomPlayer): Person {
  const { id, name, avatar, color, age, memberId } = player
  const has = {
    'extra-time': player.hasExtraTime,
    'no-timer': player.hasNoTimer,
    'fewer-choices': player.hasFewerChoices,
  }
  // Object.keys forgets the type of its keys.
  const needs: Need[] = (Object.keys(has) as (keyof typeof has)[]).filter((need) => has[need])
  return { userId: memberById(room, memberId)?.userId ?? '', player: { id, name, avatar, color, age, needs } }
}

/** Those who are there to play and have no table, with those who share a device together. */
function partiesWaiting(room: Room, game: GameManifest, isHere: IsHere): string[][] {
  const seated = new Set(room.tables?.list.flatMap(({ playerIds }) => playerIds))
  const devices = new Map<string, string[]>()
  for (const { id, memberId, place } of presentPlayers(room))
    if (memberId && memberId !== room.hostId && place !== 'watch' && isHere(memberId) !== false)
      devices.set(memberId, [...(devices.get(memberId) ?? []), id])
  return [...devices.values()]
    .filter((ids) => !ids.some((id) => seated.has(id)))
    .map((ids) => ids.slice(0, game.onePlayerPerDevice ? 1 : game.maxPlayers))
}

/**
 * Keeps tables in line with the room that they are in, whose document is the truth. Each step can be repeated, on any
 * server, so one that a crash cuts short is made later.
 */
export class TableKeeper {
  readonly #open: OpenRooms
  readonly #store: RoomStore
  readonly #turns = new SerialByKey()

  constructor(open: OpenRooms, store: RoomStore) {
    this.#open = open
    this.#store = store
  }

  /** Clears the tables that a change has done away with, and makes the new ones. */
  async follow(hall: LiveRoom, before: Room['tables']): Promise<void> {
    if (before?.id !== hall.room.tables?.id)
      for (const { code } of before?.list ?? []) await this.#clear(code)
    await this.settle(hall)
  }

  async settleOpenRooms(): Promise<void> {
    for (const hall of this.#open.visited) await this.settle(hall)
  }

  /** Those whose room has closed, or that a crash has left behind. */
  async clearStrays(): Promise<void> {
    for (const code of await this.#store.codesOf('table')) {
      const hall = await this.#store.find((await this.#store.find(code))?.room.tableIn ?? '')
      if (!hall?.room.tables?.list.some((table) => table.code === code)) await this.#clear(code)
      await giveWay()
    }
  }

  /** Whoever is in the room may look in on its tables. */
  async mayWatch({ tableIn }: Room, userId: string): Promise<boolean> {
    const hall = tableIn && (await this.#open.open(tableIn))
    return Boolean(hall && memberOfUser(hall.room, userId)?.status === 'in')
  }

  async settle(hall: LiveRoom): Promise<void> {
    if (!hall.room.tables) return
    await this.#turns.take(hall.room.code, async () => {
      await this.#seatNewcomers(hall)
      for (const table of hall.room.tables?.list ?? []) await this.#settleTable(hall, table).then(giveWay)
    })
  }

  async #seatNewcomers(hall: LiveRoom): Promise<void> {
    const { manifest, validator } = hall.session.runner.rules
    const { isHere } = hall.audience.attendance
    if (partiesWaiting(hall.room, manifest, isHere).length === 0) return
    await hall.change((room) => {
      const { tables } = room
      if (!tables) return
      const parties = new Random(randomId()).shuffle(partiesWaiting(room, manifest, isHere))
      // In a game with no bots, a table that is short of players has not begun, and takes them first.
      const short = tables.list.find(
        ({ playerIds }) => !validator.bot && playerIds.length < manifest.minPlayers,
      )
      if (short && short.playerIds.length + (parties[0]?.length ?? 0) <= manifest.maxPlayers)
        short.playerIds.push(...(parties.shift() ?? []))
      for (const playerIds of planTables(parties, tables.size, !manifest.playerCounts))
        tables.list.push({ code: drawDoorlessCode('table'), playerIds })
    })
  }

  async #settleTable(hall: LiveRoom, { code, playerIds }: Table): Promise<void> {
    const { room } = hall
    const { tables, game, classId } = room
    if (hall.isClosed || !tables?.list.some((table) => table.code === code)) return
    const people = presentPlayers(room).flatMap((player) =>
      playerIds.includes(player.id) ? personOf(room, player) : [],
    )
    const [first, ...rest] = people
    let live = await this.#open.open(code)
    if (!live && first) {
      await this.#store.insert(
        arrangedRoom({
          kind: 'table',
          code,
          game,
          classId,
          people: [first, ...rest],
          tableIn: room.code,
          lentBy: hall.ownerUserId,
        }),
      )
      live = await this.#open.open(code)
    }
    if (!live) return
    await live.change((table) => {
      for (const member of table.members)
        if (member.status === 'in' && memberOfUser(room, member.userId)?.status !== 'in')
          dismiss(table, member, 'left')
      table.options.locked = false
      for (const { userId, player } of people) admit(table, { userId }, [player], 'seat')
      table.options.locked = true
      table.hostId = ''
    })
    const { rules, session } = live.session.runner
    const canBegin = rules.validator.bot !== undefined || tableSizes(rules.manifest).includes(people.length)
    if (session.phase === 'setup' && canBegin && first) await startGame(live, tables.config)
    const { phase, play } = live.session.runner.session
    if (phase === 'playing' && play?.paused !== tables.isPaused)
      await live.steer({ type: tables.isPaused ? 'PAUSE_GAME' : 'RESUME_GAME' })
  }

  async #clear(code: string): Promise<void> {
    const live = await this.#open.open(code)
    // The answers in a game that is cut short still go on the record.
    if (live?.session.runner.rules.validator.answersOf) await live.steer({ type: 'GO_TO_SETUP' })
    if (live) await this.#open.delete(live.room, CLEARED)
  }
}
