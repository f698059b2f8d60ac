'use client'
import { useEffect, type ReactNode } from 'react'
import { css } from '@styled/css'
import { playSound } from '@/components/ui/sound'
import { t } from '@/lib/language/words'
import { useCountdown } from './use-countdown'

/** The last seconds are urgent: this many, or a third of a short timer. */
const URGENT_SECONDS = 5

const dial = css({
  flexShrink: 0,
  boxSize: '2.4em',
  '&[data-urgent]': { animation: 'bob 1s infinite' },
})
const track = css({ fill: 'card', stroke: 'line' })
const ring = css({ fill: 'none', stroke: 'tint.solid', transition: 'stroke-dashoffset 300ms' })
const figure = css({ fill: 'tint.ink', fontWeight: 'black' })

interface CountdownProps {
  /** In game time. Without one, nothing is drawn. */
  deadline: number | null
  /** The seconds that a full ring stands for. */
  total: number
  /** Ticks aloud through the last seconds. Meant for the device that has to act. */
  audible?: boolean
}

/** The seconds left, in a ring that runs down. It takes its size from the font size. */
export function Countdown({ deadline, total, audible = false }: CountdownProps): ReactNode {
  const seconds = useCountdown(deadline)
  const isUrgent = seconds !== null && seconds <= Math.min(URGENT_SECONDS, total / 3)
  useEffect(() => {
    if (audible && isUrgent && seconds > 0) playSound('tick')
  }, [audible, isUrgent, seconds])
  if (seconds === null) return null

  // This device's clock can be a moment behind the server's.
  const left = Math.min(seconds, total)
  const circle = { cx: 20, cy: 20, r: 17, strokeWidth: 5 }
  return (
    <svg
      viewBox="0 0 40 40"
      role="timer"
      aria-label={t('{count, plural, one {# second} other {# seconds}} left', { count: left })}
      data-urgent={isUrgent || undefined}
      data-tint={isUrgent ? 'red' : undefined}
      className={dial}
    >
      <circle {...circle} className={track} />
      <circle
        {...circle}
        pathLength={total}
        strokeDasharray={total}
        strokeDashoffset={total - left}
        transform="rotate(-90 20 20)"
        className={ring}
      />
      <text
        x={20}
        y={20}
        textAnchor="middle"
        dominantBaseline="central"
        fontSize={left > 99 ? 13 : 17}
        className={figure}
      >
        {left}
      </text>
    </svg>
  )
}
