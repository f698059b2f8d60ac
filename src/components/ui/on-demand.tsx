'use client'
import { useQuery } from '@tanstack/react-query'
import type { ComponentType, FC, ReactNode } from 'react'
import { loadOtherWords } from '@/components/site/catalogue'
import { phrase } from '@/lib/language/phrase'
import { Toast } from './Toast'

const RETRY_MS = 1500
const NOT_HERE = { message: phrase('That has not arrived yet. Check the Wi-Fi.') }
const stay = (): void => {}

let count = 0

/** A component whose code is fetched when it is first shown. While the network is away it says so, and the page goes on. */
export function onDemand<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
  meanwhile: ReactNode = null,
): FC<Props> {
  const queryKey = ['on-demand', count++]
  return function OnDemand(props) {
    const { data: Part, failureCount } = useQuery({
      queryKey,
      queryFn: async () => (await Promise.all([load(), loadOtherWords()]))[0],
      retry: true,
      retryDelay: RETRY_MS,
      staleTime: Infinity,
      gcTime: Infinity,
      structuralSharing: false,
    })
    if (Part) return <Part {...props} />
    return failureCount > 0 ? <Toast reason={NOT_HERE} onDone={stay} /> : meanwhile
  }
}
