import { policyOf } from '@/lib/arcade/room/policy'
import { presentPlayers, type Member, type Room } from '@/lib/arcade/room/document'

/** The host's players get the seats, and everybody else watches. */
export function demonstrate(room: Room, host: Member): void {
  const players = presentPlayers(room)
  const { autoSeat = room.options.autoSeat, watchers = [] } = room.demonstration ?? {}
  const sent = players.filter(({ memberId, place, bot }) => memberId !== host.id && place !== 'watch' && !bot)
  room.demonstration = { autoSeat, watchers: [...new Set([...watchers, ...sent.map(({ id }) => id)])] }
  room.options.autoSeat = false
  for (const player of players) player.place = player.memberId === host.id ? 'queue' : 'watch'
}

/** Those who were sent to watch, or have asked for a seat since, play again, and a teacher steps back. */
export function endDemonstration(room: Room): void {
  const { demonstration } = room
  if (!demonstration) return
  for (const player of presentPlayers(room)) {
    if (player.memberId === room.hostId) {
      if (policyOf(room).steeredBy === 'host') Object.assign(player, { place: 'watch', lentTo: null })
    } else if (demonstration.watchers.includes(player.id) || player.place === 'queue') player.place = 'seat'
  }
  room.options.autoSeat = demonstration.autoSeat
  delete room.demonstration
}
