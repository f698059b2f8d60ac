'use client'
import { useState, type ReactNode } from 'react'
import { newTopicSource, TopicFields } from '@/components/questions/TopicFields'
import { PlayWithClass } from '@/components/room/PlayWithClass'
import { LinkButton } from '@/components/ui/Button'
import { Dialog } from '@/components/ui/Dialog'
import { t, worded } from '@/lib/language/words'
import type { TopicSummary } from '@/lib/questions/topics/summary'

const QUESTIONS = 20

export function TopicDialog({ topic, onClose }: { topic: TopicSummary; onClose(): void }): ReactNode {
  const [source, setSource] = useState(() => newTopicSource(topic.topic))
  const isSpelling = topic.topic === 'spelling'
  const config = {
    source,
    questions: source.words?.length ?? QUESTIONS,
    ...(isSpelling && { cards: 'type', timer: 'off' }),
  }
  const onOneScreen = {
    ...config,
    questions: source.words?.length ?? QUESTIONS / 2,
    timer: 'off',
    pace: 'automatic',
  }
  return (
    <Dialog title={worded(topic.title)} onClose={onClose}>
      <TopicFields topic={topic} source={source} onChange={setSource} />
      <PlayWithClass game="quiz" config={config} size="large" />
      <LinkButton
        href={`/arcade/quiz?settings=${encodeURIComponent(JSON.stringify(onOneScreen))}`}
        prefetch={false}
        picture="mobile-phone"
      >
        {t('Play on this screen')}
      </LinkButton>
      {topic.topic === 'times-tables' && (
        <PlayWithClass
          game="quiz"
          config={{ source: { kind: 'tables-check' } }}
          look="ghost"
          icon={undefined}
          picture="stopwatch"
          sayFor={(name) => t('Give {name} the tables check', { name })}
        />
      )}
    </Dialog>
  )
}
