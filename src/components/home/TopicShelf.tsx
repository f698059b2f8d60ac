'use client'
import dynamic from 'next/dynamic'
import { useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { Button } from '@/components/ui/Button'
import type { TopicSummary } from '@/lib/questions/topics/summary'

const TopicDialog = dynamic(() => import('./TopicDialog').then((loaded) => loaded.TopicDialog))

const shelf = css({
  display: 'grid',
  gridTemplateColumns: 'repeat(auto-fill, minmax(150px, 1fr))',
  gap: '2',
  '& button': {
    boxSize: 'full',
    justifyContent: 'start',
    minH: '14',
    px: '2.5',
    bg: 'tint.soft',
    color: 'tint.ink',
    borderColor: 'transparent',
    textAlign: 'start',
  },
})

export function TopicShelf({ topics }: { topics: TopicSummary[] }): ReactNode {
  const [opened, setOpened] = useState<TopicSummary | null>(null)
  return (
    <>
      <ul aria-label="Topics" className={shelf}>
        {topics.map((topic) => (
          <li key={topic.topic} data-tint={topic.color}>
            <Button picture={topic.picture} onClick={() => setOpened(topic)}>
              {topic.title}
            </Button>
          </li>
        ))}
      </ul>
      {opened && <TopicDialog topic={opened} onClose={() => setOpened(null)} />}
    </>
  )
}
