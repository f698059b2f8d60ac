'use client'
import { useQuery, useQueryClient } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { usePlayers } from '@/components/data/queries'
import { Avatar } from '@/components/ui/Avatar'
import { Choices } from '@/components/ui/Choices'
import { readStored, writeStored } from '@/lib/browser-storage'
import { t } from '@/lib/language/words'

const KEY = 'abacade.club-player'

export function useChooseActing(): (playerId: string) => void {
  const client = useQueryClient()
  return (playerId) => {
    writeStored(KEY, playerId)
    client.setQueryData([KEY], playerId)
  }
}

/** Which of this device's members is using it. A leader may have none. */
export function useActing(mine: readonly string[]): string | undefined {
  const { data: chosen } = useQuery({ queryKey: [KEY], queryFn: () => readStored(KEY), staleTime: Infinity })
  return mine.find((playerId) => playerId === chosen) ?? mine[0]
}

/** Only for a device that two members share. */
export function WhoIsPlaying({ mine }: { mine: string[] }): ReactNode {
  const [acting, choose] = [useActing(mine), useChooseActing()]
  const players = usePlayers().data?.filter(({ id }) => mine.includes(id)) ?? []
  if (players.length < 2) return null
  return (
    <Choices
      legend={t('Who is playing?')}
      choices={players.map((player) => ({
        value: player.id,
        label: player.name,
        emblem: <Avatar looks={player} size={32} />,
      }))}
      value={acting ?? ''}
      onChange={choose}
    />
  )
}
