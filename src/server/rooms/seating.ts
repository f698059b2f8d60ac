import type { GameManifest } from '@/lib/arcade/game/manifest'
import type { FinishedResult } from '@/lib/arcade/game/result'
import { NOBODY, seatOf, type Seat, type SeatStatus } from '@/lib/arcade/game/seat'
import type { Session } from '@/lib/arcade/engine/session'
import { seatOfPlayer } from '@/lib/arcade/room/lineup'
import { driverOf, presentPlayers, type Room, type RoomPlayer } from '@/lib/arcade/room/document'

/** A tally that has rested this long belongs to another evening. */
const EVENING_MS = 8 * 60 * 60 * 1000

export function playersAt(room: Room, place: RoomPlayer['place']): RoomPlayer[] {
  return presentPlayers(room).filter((player) => player.place === place)
}

export function hasSeatFor(seated: readonly RoomPlayer[], player: RoomPlayer, game: GameManifest): boolean {
  const sharesDevice = ({ memberId }: RoomPlayer): boolean =>
    memberId !== null && memberId === player.memberId
  return seated.length < game.maxPlayers && !(game.onePlayerPerDevice && seated.some(sharesDevice))
}

export function sendToBack(room: Room, player: RoomPlayer, place: RoomPlayer['place']): void {
  room.players = [...room.players.filter((other) => other !== player), player]
  player.place = place
  player.ready = false
}

/** Fits the seats to the game: the overflow heads the queue, and free seats go to the queue. A bot never queues. */
export function settleSeats(room: Room, game: GameManifest): void {
  const seated: RoomPlayer[] = []
  const candidates = [...playersAt(room, 'seat'), ...playersAt(room, 'queue')]
  for (const player of candidates) {
    const mayBeSeated = player.place === 'seat' || room.options.autoSeat || player.memberId === room.hostId
    player.place = mayBeSeated && hasSeatFor(seated, player, game) ? 'seat' : 'queue'
    if (player.place === 'seat') seated.push(player)
  }
  const isSeated = new Set(seated)
  const others = room.players.filter((player) => !isSeated.has(player) && !player.bot)
  room.players = [...seated, ...others]
}

/** After a game, those in the queue take the seats of the bots, and then of those who have sat longest. */
function rotateQueue(room: Room, game: GameManifest, played: ReadonlySet<string>): void {
  if (!room.options.autoSeat) return
  const seated = playersAt(room, 'seat').filter(({ id }) => played.has(id))
  const leaving = [...seated.filter(({ bot }) => bot), ...seated.filter(({ bot }) => !bot)]
  for (const player of playersAt(room, 'queue').filter(({ id }) => !played.has(id))) {
    const makesWay = leaving.find((other) =>
      hasSeatFor(
        playersAt(room, 'seat').filter((kept) => kept !== other),
        player,
        game,
      ),
    )
    if (!makesWay) continue
    leaving.splice(leaving.indexOf(makesWay), 1)
    sendToBack(room, makesWay, 'queue')
    player.place = 'seat'
  }
}

export function isTallyCurrent({ tallied }: Room, now: number): boolean {
  return tallied !== null && now - tallied.at < EVENING_MS
}

/** Counts a finished game, which `key` tells from every other, and readies the room for the next. */
export function tallyGame(
  room: Room,
  game: GameManifest,
  key: string,
  result: FinishedResult,
  now: number,
): void {
  if (room.tallied?.game === key) return
  const carriesOn = isTallyCurrent(room, now)
  room.tallied = { game: key, at: now }
  for (const player of room.players) {
    const outcome = result.players.find(({ playerId }) => playerId === player.id)?.outcome
    player.played = (carriesOn ? player.played : 0) + Number(outcome !== undefined)
    player.wins = (carriesOn ? player.wins : 0) + Number(outcome === 'won')
    player.ready = false
  }
  rotateQueue(room, game, new Set(result.players.map(({ playerId }) => playerId)))
}

/** Whether a member is connected; null while they have only just dropped, or the room has only just been opened. */
export type IsHere = (memberId: string) => boolean | null

function toSeat(player: RoomPlayer, isHere: IsHere, unsure: SeatStatus): Seat {
  const driver = driverOf(player)
  const here = driver === null ? true : isHere(driver)
  return {
    ...seatOfPlayer({ ...player, away: here === false }),
    ...(here === null && { status: unsure }),
    ...(player.continuedAs && { continuedAs: player.continuedAs }),
    ...(player.isBerserk && { isBerserk: true }),
  }
}

export function lineupOf(room: Room, isHere: IsHere): Seat[] {
  return playersAt(room, 'seat').map((player) => toSeat(player, isHere, 'here'))
}

/** Everybody sees a seat, so it names its group only where the teacher has asked for teams of them. */
export function inTeams({ groups }: Room, config: object, seats: Seat[]): Seat[] {
  if (!groups || !('teams' in config) || config.teams !== 'groups') return seats
  return seats.map((seat) =>
    Object.hasOwn(groups, seat.playerId) ? { ...seat, team: groups[seat.playerId] } : seat,
  )
}

export function membersAwaitedForDays({ phase, play }: Session): string[] {
  if (phase !== 'playing' || !play?.turns?.waits || play.turns.clocks) return []
  return play.awaited.flatMap(({ playerId }) => seatOf(play.seats, playerId)?.owner ?? [])
}

const SYNCED = ['name', 'avatar', 'color', 'wears', 'owner', 'status', 'continuedAs'] as const

/** A seat whose player is no longer in the room. One that the room has forgotten was deleted, or stood in for another. */
function vacated(seat: Seat, player: RoomPlayer | undefined): Seat {
  if (!player)
    return { ...seat, status: 'left', owner: null, ...(seat.status !== 'left' && { name: NOBODY }) }
  const wasRemoved = player.wasRemoved ?? player.place !== 'out'
  return { ...seat, status: 'left', ...(wasRemoved && { wasRemoved }) }
}

/** What a running game has yet to hear: who went, came back, was renamed, changed hands, or may join late. */
export function seatChanges(room: Room, game: GameManifest, seats: readonly Seat[], isHere: IsHere): Seat[] {
  const players = new Map(room.players.map((player) => [player.id, player]))
  const present = new Set(presentPlayers(room))
  const changed = seats.flatMap((seat) => {
    if (seat.bot || seat.status === 'resigned') return []
    const player = players.get(seat.playerId)
    const unsure = seat.status === 'left' ? 'here' : seat.status
    const wanted = player && present.has(player) ? toSeat(player, isHere, unsure) : vacated(seat, player)
    return SYNCED.some((field) => wanted[field] !== seat[field]) ? [wanted] : []
  })
  if (!game.lateJoin) return changed
  const seated = new Set(seats.map(({ playerId }) => playerId))
  const arrived = playersAt(room, 'seat').filter(({ id }) => !seated.has(id))
  return [
    ...changed,
    ...arrived.slice(0, game.maxPlayers - seats.length).map((player) => toSeat(player, isHere, 'here')),
  ]
}
