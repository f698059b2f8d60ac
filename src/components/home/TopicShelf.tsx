'use client'
import dynamic from 'next/dynamic'
import { useState, type ReactNode } from 'react'
import { TopicButtons } from '@/components/questions/TopicButtons'
import type { TopicSummary } from '@/lib/questions/topics/summary'

const TopicDialog = dynamic(() => import('./TopicDialog').then((loaded) => loaded.TopicDialog))

export function TopicShelf({ topics }: { topics: TopicSummary[] }): ReactNode {
  const [opened, setOpened] = useState<TopicSummary | null>(null)
  return (
    <>
      <TopicButtons topics={topics} onPick={setOpened} />
      {opened && <TopicDialog topic={opened} onClose={() => setOpened(null)} />}
    </>
  )
}
