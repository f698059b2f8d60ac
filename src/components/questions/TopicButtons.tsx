import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { Button } from '@/components/ui/Button'
import { t, worded } from '@/lib/language/words'
import type { TopicSummary } from '@/lib/questions/topics/summary'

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

interface TopicButtonsProps {
  topics: TopicSummary[]
  onPick(topic: TopicSummary): unknown
}

export function TopicButtons({ topics, onPick }: TopicButtonsProps): ReactNode {
  return (
    <ul aria-label={t('Topics')} className={shelf}>
      {topics.map((topic) => (
        <li key={topic.topic} data-tint={topic.color}>
          <Button picture={topic.picture} onClick={() => onPick(topic)}>
            {worded(topic.title)}
          </Button>
        </li>
      ))}
    </ul>
  )
}
