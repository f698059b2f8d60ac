'use client'
import type { ReactNode } from 'react'
import { useGames } from '@/components/data/queries'
import { useTopics } from '@/components/questions/use-topics'
import { Picture } from '@/components/ui/Picture'
import { PLAIN } from './draft'

/** Its game's picture, or for plain questions its topic's. */
export function WorkPicture({
  game,
  topic,
  size,
}: {
  game: string
  topic: string | null
  size: number
}): ReactNode {
  const ofTopic = useTopics().find((each) => game === PLAIN.game && each.topic === topic)?.picture
  const ofGame = useGames().data?.find(({ name }) => name === game)?.icon
  return <Picture name={ofTopic ?? ofGame ?? 'pencil'} size={size} />
}
