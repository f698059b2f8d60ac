import type { HostDesk, RoomPlayerView, RoomView } from '@/lib/arcade/room/view'
import { whyRenamed } from './names'
import { kindShown, policyOf } from '@/lib/arcade/room/policy'
import { driverOf, memberById, ownerUserOf, presentPlayers, type Room } from '@/lib/arcade/room/document'
import { isTallyCurrent, type IsHere } from './seating'

/** The part of a room's view that is the same whatever address it was opened at. */
export type SharedRoomView = Omit<RoomView, 'joinUrl'>

export interface RoomFacts {
  isHere: IsHere
  /** The members who are connected, other than as a projector. */
  connected: string[]
  /** The members who have a seat in the game that is on. Null between games. */
  playing: ReadonlySet<string | null> | null
  notice: string | null
}

function playerViews(room: Room, { isHere }: RoomFacts): RoomPlayerView[] {
  const tallied = isTallyCurrent(room, Date.now())
  return presentPlayers(room).flatMap((player) => {
    const { id, name, avatar, color, memberId, lentTo, bot, place, ready, wins, played, continuedAs } = player
    const driver = driverOf(player)
    const away = driver !== null && isHere(driver) === false
    const tally = tallied ? { wins, played } : { wins: 0, played: 0 }
    return place === 'out'
      ? []
      : [
          {
            id,
            name,
            avatar,
            color,
            wears: player.wears,
            continuedAs,
            memberId,
            lentTo,
            bot,
            place,
            ready: ready || bot !== null,
            away,
            ...tally,
          },
        ]
  })
}

export function publicRoomView(room: Room, facts: RoomFacts): SharedRoomView {
  const { code, game, hostId, options, tryOut, tables } = room
  const { steeredBy, isDiscreet, isInClub } = policyOf(room)
  const players = playerViews(room, facts)
  const atTables = tables && new Set(tables.list.flatMap(({ playerIds }) => playerIds))
  const seated =
    facts.playing ??
    new Set(
      players
        .filter(({ id, place }) => atTables?.has(id) ?? place === 'seat')
        .map((player) => player.lentTo ?? player.memberId),
    )
  const watchers = facts.connected.filter((memberId) => !seated.has(memberId)).length
  const hostAway = facts.isHere(hostId) === false
  return {
    code,
    kind: kindShown(room),
    steeredBy,
    isDiscreet,
    ...(isInClub && { isInClub }),
    game,
    hostId,
    hostAway,
    options,
    hasPassword: room.passwordHash !== null,
    players,
    watchers,
    tryOut,
    tables: tables && { id: tables.id, size: tables.size, isPaused: tables.isPaused, list: tables.list },
    notice: facts.notice,
    desk: null,
  }
}

export function hostDesk(room: Room, { connected }: RoomFacts): HostDesk {
  const present = presentPlayers(room)
  const namesOf = (memberId: string): string[] =>
    room.players
      .filter((player) => player.memberId === memberId && player.place !== 'out')
      .map((player) => player.givenName ?? player.typedName)
  const withPlayers = new Set(present.map(({ memberId }) => memberId))
  return {
    isOwner: memberById(room, room.hostId)?.userId === ownerUserOf(room),
    isDemonstrating: room.demonstration !== undefined,
    outsiders: room.members.flatMap(({ id, status }) =>
      status === 'in' || status === 'left' ? [] : [{ memberId: id, status, names: namesOf(id) }],
    ),
    guests: connected.filter((id) => id !== room.hostId && !withPlayers.has(id)),
    typedNames: Object.fromEntries(
      present.flatMap((player) => {
        const why = whyRenamed(room, player)
        return why ? [[player.id, { name: player.typedName, why }]] : []
      }),
    ),
  }
}
