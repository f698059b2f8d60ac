import type { ReactNode } from 'react'
import { useMemoryQuiz } from '../Provider'
import { sideOf } from '../sides'
import type { View } from '../types'
import { Card } from './Card'

export function DealtCard({ value, foundBy }: View['cards'][number]): ReactNode {
  const { view, columns, seats } = useMemoryQuiz()
  const side = sideOf(view.sides, foundBy)
  const finders = seats.filter(({ playerId }) => side?.playerIds.includes(playerId))
  return <Card value={value} columns={columns} finders={finders} />
}
