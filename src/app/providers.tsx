'use client'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { useEffect, useState, type ReactNode } from 'react'
import { followOtherTabs } from '@/components/account/this-browser'
import { useTheme } from '@/components/site/theme'
import { retryUploads } from '@/lib/arcade/client/uploads'
import { isRefusal } from '@/lib/arcade/protocol/refusal'

const RETRIES = 2

function createQueryClient(): QueryClient {
  const retry = (failures: number, error: Error): boolean =>
    failures < RETRIES && (!isRefusal(error) || error.code === 'offline')
  // The arcade is on the local network, so a browser that finds no internet is not offline for us.
  const networkMode = 'always'
  return new QueryClient({ defaultOptions: { queries: { retry, networkMode }, mutations: { networkMode } } })
}

export function Providers({ children }: { children: ReactNode }): ReactNode {
  const [client] = useState(createQueryClient)
  useTheme()
  useEffect(() => retryUploads(), [])
  useEffect(() => followOtherTabs(), [])
  return <QueryClientProvider client={client}>{children}</QueryClientProvider>
}
