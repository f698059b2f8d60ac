import type { Client, RoomConnection } from 'abacade/client'
import type { TournamentView } from '@/lib/clubs/views'

const LOOK_MS = 2000

/** A scripted member who enters a tournament, and goes to each of their games by its public routes. */
export async function clubChild(
  me: Client,
  name: string,
  clubCode: string,
  tournamentId: string,
  play: (room: RoomConnection, round: number) => void,
) {
  const path = `/api/tournaments/${tournamentId}`
  const { id } = await me.addPlayer({ name })
  await me.call('/api/clubs/join', { body: { code: clubCode, playerId: id } })
  await me.call(`${path}/join`, { body: { playerId: id } })
  let entered: string | undefined
  async function look() {
    const { pairings, round } = await me.call<TournamentView>(`${path}?latest`)
    const code = pairings.find(({ playerIds, status }) => playerIds.includes(id) && status !== 'over')?.room
    if (!code || code === entered) return
    entered = code
    await me.join(code).then(
      (room) => play(room, round),
      () => (entered = undefined),
    )
  }
  const timer = setInterval(() => void look().catch(() => {}), LOOK_MS)
  return { me, id, stop: () => clearInterval(timer) }
}
