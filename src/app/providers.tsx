'use client'
import { MutationCache, QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { useEffect, useState, type ReactNode } from 'react'
import { followOtherTabs } from '@/components/account/this-browser'
import { followWaitingPlayers, useMe } from '@/components/data/queries'
import { GameSourceContext } from '@/components/data/use-game'
import { useTheme } from '@/components/site/theme'
import { onDemand } from '@/components/ui/on-demand'
import { guardPresses, holdPress } from '@/components/ui/press-guard'
import { unlockSpeech } from '@/components/ui/speech'
import { retryUploads } from '@/lib/arcade/hot-seat/retry-uploads'
import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { gameSource } from './game-source'

// Handed on from the layout, these and the styling code under them do not arrive again with the error pages.
export { LinkButton } from '@/components/ui/Button'
export { Trouble } from '@/components/ui/Trouble'

const RETRIES = 2

/** Each change that is asked of the arcade holds the press that asked for it. */
function createMutationCache(): MutationCache {
  const cache = new MutationCache()
  const releases = new WeakMap<object, (value?: unknown) => void>()
  cache.subscribe(({ type, mutation }) => {
    if (type === 'added') holdPress(new Promise((release) => releases.set(mutation, release)))
    else if (type === 'updated' && mutation.state.status !== 'pending') releases.get(mutation)?.()
  })
  return cache
}

function createQueryClient(): QueryClient {
  const retry = (failures: number, error: Error): boolean =>
    failures < RETRIES && (!isRefusal(error) || error.code === 'offline')
  // The arcade is on the local network, so a browser that finds no internet is not offline for us.
  const networkMode = 'always'
  return new QueryClient({
    mutationCache: createMutationCache(),
    defaultOptions: { queries: { retry, networkMode }, mutations: { networkMode } },
  })
}

/** Most pages never have anything to send, and so never fetch this. */
const sendUploads = async (): Promise<void> => (await import('@/lib/arcade/hot-seat/uploads')).sendUploads()

const PupilWatch = onDemand(async () => (await import('@/components/pupil/PupilWatch')).PupilWatch)
const Notices = onDemand(async () => (await import('@/components/clubs/Notices')).Notices)

const ForMembers = (): ReactNode => useMe().data?.isInClub && <Notices />
const ForPupils = (): ReactNode => useMe().data?.isPupil && <PupilWatch />

export function Providers({ children }: { children: ReactNode }): ReactNode {
  const [client] = useState(createQueryClient)
  useTheme()
  useEffect(() => guardPresses(), [])
  useEffect(() => unlockSpeech(), [])
  useEffect(() => followWaitingPlayers(client), [client])
  useEffect(() => retryUploads(sendUploads), [])
  useEffect(() => followOtherTabs(), [])
  return (
    <QueryClientProvider client={client}>
      <GameSourceContext value={gameSource}>{children}</GameSourceContext>
      <ForPupils />
      <ForMembers />
    </QueryClientProvider>
  )
}
