import type { ReactNode } from 'react'
import { useArcadeSession } from 'abacade/sdk'
import { columnsOf } from '../config'
import { sideOf } from '../sides'
import type { View } from '../types'
import { validator } from '../Validator'
import { Card } from './Card'

export function DealtCard({ value, foundBy }: View['cards'][number]): ReactNode {
  const { state, config, seats } = useArcadeSession(validator)
  const side = sideOf(state.sides, foundBy)
  const finders = seats.filter(({ playerId }) => side?.playerIds.includes(playerId))
  return <Card value={value} columns={columnsOf(config)} finders={finders} />
}
