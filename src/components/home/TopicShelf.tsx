'use client'
import { useState, type ReactNode } from 'react'
import { TopicButtons } from '@/components/questions/TopicButtons'
import { onDemand } from '@/components/ui/on-demand'
import type { TopicSummary } from '@/lib/questions/topics/summary'

const TopicDialog = onDemand(async () => (await import('./TopicDialog')).TopicDialog)

export function TopicShelf({ topics }: { topics: TopicSummary[] }): ReactNode {
  const [opened, setOpened] = useState<TopicSummary | null>(null)
  return (
    <>
      <TopicButtons topics={topics} onPick={setOpened} />
      {opened && <TopicDialog topic={opened} onClose={() => setOpened(null)} />}
    </>
  )
}
