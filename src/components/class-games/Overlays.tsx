'use client'
import { useEffect, type ReactNode } from 'react'
import { css } from '@styled/css'
import { useCountdown } from '@/components/session/use-countdown'
import { Picture } from '@/components/ui/Picture'
import { playSound } from '@/components/ui/sound'
import { useSoundCue } from '@/components/ui/use-sound-cue'
import type { ClassPhase } from '@/lib/arcade/class-games/state'
import { t } from '@/lib/language/words'

const LAST_SECONDS = 10

const clock = css({
  position: 'absolute',
  top: '0.3em',
  left: '50%',
  translate: '-50% 0',
  px: '0.55em',
  bg: '#2B2350',
  color: 'white',
  border: '0.09em solid white',
  borderRadius: 'full',
  fontSize: 'max(14px, min(3.8cqw, 7.6cqh))',
  fontWeight: 'black',
  fontVariantNumeric: 'tabular-nums',
  lineHeight: '1.25',
  '&[data-urgent]': { bg: 'red.solid', animation: 'glow 500ms infinite alternate' },
})
const middle = css({
  position: 'absolute',
  inset: '0',
  display: 'grid',
  placeItems: 'center',
  pointerEvents: 'none',
})
const numeral = css({
  display: 'grid',
  placeItems: 'center',
  boxSize: '1.4em',
  bg: 'tint.solid',
  color: 'white',
  border: '0.06em solid white',
  borderRadius: 'full',
  boxShadow: 'lifted',
  fontSize: 'min(18cqw, 36cqh)',
  fontWeight: 'black',
  animation: 'pop 400ms',
})
const ribbon = css({
  position: 'absolute',
  top: '0.25em',
  left: '50%',
  translate: '-50% 0',
  display: 'flex',
  alignItems: 'center',
  gap: '0.3em',
  w: 'max-content',
  maxW: '96%',
  px: '0.7em',
  py: '0.15em',
  bg: '#FFD54A',
  color: '#38281A',
  border: '0.1em solid white',
  borderRadius: 'full',
  boxShadow: 'lifted',
  fontSize: 'max(14px, min(4.6cqw, 9.2cqh))',
  fontWeight: 'black',
  lineHeight: '1.15',
  textAlign: 'center',
  animation: 'pop 600ms',
})

/** The time that is left of a phase. It ticks through the last seconds of play, and whistles at each end of it. */
export function Clock({ phase, until }: { phase: ClassPhase; until: number }): ReactNode {
  const seconds = useCountdown(until) ?? 0
  const isUrgent = phase === 'play' && seconds <= LAST_SECONDS
  useSoundCue(phase, phase === 'play' || phase === 'rest' ? 'whistle' : null)
  useEffect(() => {
    if ((isUrgent || phase === 'countdown') && seconds > 0) playSound(isUrgent ? 'tick' : 'turn')
  }, [isUrgent, phase, seconds])
  if (phase === 'countdown')
    return (
      <div role="timer" className={middle}>
        <b key={seconds} className={numeral}>
          {Math.min(3, Math.max(1, seconds))}
        </b>
      </div>
    )
  return (
    <p role="timer" aria-label={t('Time left')} data-urgent={isUrgent || undefined} className={clock}>
      {Math.floor(seconds / 60)}:{String(seconds % 60).padStart(2, '0')}
    </p>
  )
}

export function Ending({ headline }: { headline: string }): ReactNode {
  return (
    <p className={ribbon}>
      <Picture name="party-popper" size="1.2em" />
      <bdi>{headline}</bdi>
    </p>
  )
}
