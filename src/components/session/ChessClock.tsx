'use client'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { formatDuration } from '@/lib/duration'
import { useSession } from './table'
import { useCountdown } from './use-countdown'

const LOW_SECONDS = 10

const face = css({
  flexShrink: 0,
  px: '0.4em',
  bg: 'sunken',
  color: 'ink',
  borderRadius: '0.4em',
  fontWeight: 'black',
  fontVariantNumeric: 'tabular-nums',
  '&[data-low]': { bg: 'red.soft', color: 'red.ink' },
})

/** A player's time, where the game has a chess clock. */
export function ChessClock({ playerId }: { playerId: string }): ReactNode {
  const { clocks, turn } = useSession('clocks', 'turn')
  const left = clocks?.left[playerId]
  const isRunning = turn.includes(playerId) && !clocks?.waiting?.includes(playerId)
  const running = useCountdown(clocks && left !== undefined && isRunning ? clocks.at + left : null)
  if (left === undefined) return null
  // This device's clock can be a moment behind the server's.
  const seconds = Math.min(running ?? Infinity, Math.ceil(left / 1000))
  return (
    <span dir="ltr" role="timer" data-low={seconds <= LOW_SECONDS || undefined} className={face}>
      {formatDuration(seconds * 1000)}
    </span>
  )
}
