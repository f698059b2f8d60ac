'use client'
import { useQuery } from '@tanstack/react-query'
import { api } from '@/components/data/api'
import type { TopicSummary } from '@/lib/questions/topics/summary'

export function useTopics(): TopicSummary[] {
  const { data } = useQuery({
    queryKey: ['topics'],
    queryFn: () => api.call<{ topics: TopicSummary[] }>('/api/topics'),
    staleTime: Infinity,
  })
  return data?.topics ?? []
}
