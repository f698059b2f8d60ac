'use client'
import { useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { api } from '@/components/data/api'
import { WithGame } from '@/components/session/WithGame'
import { fullScreen } from '@/components/ui/layout'
import { Loading } from '@/components/ui/Notice'
import { Trouble } from '@/components/ui/Trouble'
import { ReplayApi } from '@/lib/arcade/client/replay-api'
import { seedOf, waitingUploads } from '@/lib/arcade/hot-seat/uploads'
import { replayIdOf } from '@/lib/arcade/engine/replay-id'
import type { SavedGame } from '@/lib/arcade/saved-games/saved-game'
import { t } from '@/lib/language/words'
import { Replayed } from './Replayed'

export function LinkedReplay({ id }: { id: string }): ReactNode {
  const { data, error } = useQuery({
    queryKey: ['replay', id],
    // A hot-seat game can be watched before it has reached the arcade.
    queryFn: async (): Promise<SavedGame & { link?: string }> =>
      waitingUploads().find((saved) => replayIdOf(seedOf(saved) ?? '') === id) ?? new ReplayApi(api).find(id),
    staleTime: Infinity,
    networkMode: 'always',
  })
  const waiting = error ? <Trouble error={error} /> : <Loading what={t('Getting the replay')} />
  return (
    <div className={fullScreen}>
      {data ? (
        <WithGame name={data.game}>
          {(game) => (
            <Replayed
              game={game}
              source={data}
              link={data.link}
              refused={(reason) => <Trouble error={reason} />}
            />
          )}
        </WithGame>
      ) : (
        waiting
      )}
    </div>
  )
}
