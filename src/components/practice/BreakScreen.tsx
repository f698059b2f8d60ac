'use client'
import type { ReactNode } from 'react'
import { Button } from '@/components/ui/Button'
import { Notice } from '@/components/ui/Notice'
import { formatDuration } from '@/lib/duration'
import type { Player } from '@/lib/players/looks'
import type { BreakView } from '@/lib/practice/pupil-view'

interface BreakScreenProps {
  player: Player
  /** Fresh from the server about once a second. */
  current: BreakView
  onSkip(): void
}

/** Has the whole screen for as long as the server says that there is a break. */
export function BreakScreen({ player, current, onSkip }: BreakScreenProps): ReactNode {
  return (
    <Notice
      picture="game-die"
      title={`Break time, ${player.name}!`}
      text={<span role="timer">{formatDuration(current.msLeft)} left</span>}
    >
      <Button look="solid" size="large" onClick={onSkip}>
        Back to practice
      </Button>
    </Notice>
  )
}
