'use client'
import {
  useMutation,
  useQuery,
  useQueryClient,
  type QueryClient,
  type UseMutationResult,
  type UseQueryResult,
} from '@tanstack/react-query'
import type { Me, NewPlayer } from '@/lib/arcade/client/arcade-api'
import {
  currentId,
  GUEST_ID,
  keepPlayer,
  movePlayer,
  onPlayerSent,
  sendWaitingPlayers,
  waitingPlayers,
} from '@/lib/arcade/hot-seat/waiting-players'
import type { GameManifest } from '@/lib/arcade/game/manifest'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { isRefusal } from '@/lib/arcade/protocol/refusal'
import type { RoomSummary } from '@/lib/arcade/room/view'
import { t } from '@/lib/language/words'
import type { Looks, Player } from '@/lib/players/looks'
import { randomId } from '@/lib/random-id'
import { api } from './api'

const PLAYERS = ['players']

export function useMe(): UseQueryResult<Me> {
  return useQuery({ queryKey: ['me'], queryFn: () => api.identify() })
}

export function useGames(): UseQueryResult<GameManifest[]> {
  return useQuery({ queryKey: ['games'], queryFn: () => api.games(), staleTime: Infinity })
}

export function useMyRooms(): UseQueryResult<RoomSummary[]> {
  return useQuery({ queryKey: ['rooms'], queryFn: () => api.rooms(), gcTime: 0 })
}

async function listPlayers(): Promise<Player[]> {
  // Whoever is not taken stays in the list, and can play on this screen.
  await sendWaitingPlayers().catch(() => {})
  return [...(await api.players()), ...waitingPlayers()]
}

export function usePlayers(): UseQueryResult<Player[]> {
  return useQuery({ queryKey: PLAYERS, queryFn: listPlayers })
}

/** Keeps the list of players true as the arcade takes those who waited, until the returned function is called. */
export function followWaitingPlayers(client: QueryClient): () => void {
  return onPlayerSent(() => void client.invalidateQueries({ queryKey: PLAYERS }))
}

const isOffline = (fault: unknown): boolean => isRefusal(fault) && fault.code === 'offline'

/** Checks a player as the arcade would, and keeps them in the browser until it can be asked. */
async function keepWaiting(player: Player): Promise<Player> {
  const { nameSchema } = await import('@/lib/players/name')
  const name = nameSchema.safeParse(player.name)
  if (!name.success) throw new Error(name.error.issues[0]?.message)
  const kept = { ...player, name: name.data }
  if (keepPlayer(kept)) return kept
  throw new Error(t('The arcade is not answering, and this browser has no room to keep a player.'))
}

async function updatePlayer(id: string, changes: Partial<NewPlayer>): Promise<Player> {
  const waiting = waitingPlayers().find((player) => player.id === id)
  return waiting ? keepWaiting({ ...waiting, ...changes }) : api.updatePlayer(currentId(id), changes)
}

function useRosterChange<Input, Output>(
  mutationFn: (input: Input) => Promise<Output>,
  update: (players: Player[], output: Output, input: Input) => Player[],
): UseMutationResult<Output, Error, Input> {
  const client = useQueryClient()
  return useMutation({
    mutationFn,
    async onSuccess(output, input) {
      // A list that was asked for before the change would otherwise arrive after it, and hide it.
      await client.cancelQueries({ queryKey: PLAYERS })
      client.setQueryData<Player[]>(PLAYERS, (players = []) => update(players, output, input))
    },
  })
}

const withAdded = (players: Player[], added: Player): Player[] => [
  ...players.filter(({ id }) => id !== added.id),
  added,
]

export function useAddPlayer(): UseMutationResult<Player, Error, NewPlayer> {
  return useRosterChange((player: NewPlayer) => api.addPlayer(player), withAdded)
}

/** For play on one screen: with no network, the player waits in the browser. */
export function useAddPlayerAnywhere(): UseMutationResult<Player, Error, Looks> {
  const count = usePlayers().data?.length ?? 0
  return useRosterChange(
    (looks: Looks) =>
      api.addPlayer(looks).catch((fault: unknown) => {
        if (!isOffline(fault)) throw fault
        if (count >= LIMITS.playersPerUser)
          throw new Error(t('A device can have at most {count} players.', { count: LIMITS.playersPerUser }))
        return keepWaiting({ ...looks, id: randomId(), active: true, needs: [] })
      }),
    withAdded,
  )
}

const withPlayer = (players: Player[], updated: Player): Player[] =>
  players.map((player) => (player.id === updated.id ? updated : player))

export function useUpdatePlayer(): UseMutationResult<Player, Error, Partial<NewPlayer> & { id: string }> {
  return useRosterChange(
    ({ id, ...changes }: Partial<NewPlayer> & { id: string }) => updatePlayer(id, changes),
    withPlayer,
  )
}

/** Ticks a player in or out. With no network the tick holds for this page, so that one screen can still play. */
export function useTickPlayer(): UseMutationResult<Player, Error, Player> {
  return useRosterChange(
    (player: Player) =>
      updatePlayer(player.id, { active: player.active }).catch((fault: unknown) => {
        if (isOffline(fault)) return player
        throw fault
      }),
    withPlayer,
  )
}

export function useRemovePlayer(): UseMutationResult<void, Error, string> {
  return useRosterChange(
    async (id: string) => {
      if (!waitingPlayers().some((player) => player.id === id)) await api.removePlayer(currentId(id))
      // A game of theirs that is unfinished or unsent must not wait for them.
      movePlayer(currentId(id), GUEST_ID)
    },
    (players, _, removed) => players.filter(({ id }) => id !== removed),
  )
}
