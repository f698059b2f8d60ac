'use client'
import {
  useMutation,
  useQuery,
  useQueryClient,
  type UseMutationResult,
  type UseQueryResult,
} from '@tanstack/react-query'
import type { Me, NewPlayer } from '@/lib/arcade/client/arcade-api'
import type { GameManifest } from '@/lib/arcade/engine/manifest'
import { isRefusal } from '@/lib/arcade/protocol/refusal'
import type { RoomSummary } from '@/lib/arcade/room/view'
import type { Player } from '@/lib/players/looks'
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

export function usePlayers(): UseQueryResult<Player[]> {
  return useQuery({ queryKey: PLAYERS, queryFn: () => api.players() })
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

export function useAddPlayer(): UseMutationResult<Player, Error, NewPlayer> {
  return useRosterChange(
    (player: NewPlayer) => api.addPlayer(player),
    (players, added) => [...players.filter(({ id }) => id !== added.id), added],
  )
}

const withPlayer = (players: Player[], updated: Player): Player[] =>
  players.map((player) => (player.id === updated.id ? updated : player))

export function useUpdatePlayer(): UseMutationResult<Player, Error, Partial<NewPlayer> & { id: string }> {
  return useRosterChange(
    ({ id, ...changes }: Partial<NewPlayer> & { id: string }) => api.updatePlayer(id, changes),
    withPlayer,
  )
}

/** Ticks a player in or out. With no network the tick holds for this page, so that one screen can still play. */
export function useTickPlayer(): UseMutationResult<Player, Error, Player> {
  return useRosterChange(
    (player: Player) =>
      api.updatePlayer(player.id, { active: player.active }).catch((fault: unknown) => {
        if (isRefusal(fault) && fault.code === 'offline') return player
        throw fault
      }),
    withPlayer,
  )
}

export function useRemovePlayer(): UseMutationResult<void, Error, string> {
  return useRosterChange(
    (id: string) => api.removePlayer(id),
    (players, _, removed) => players.filter(({ id }) => id !== removed),
  )
}
