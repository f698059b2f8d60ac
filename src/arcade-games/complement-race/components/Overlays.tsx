'use client'
import { useEffect, type ReactNode } from 'react'
import { css, Picture, playSound, t, useCountdown, worded } from 'abacade/sdk'
import { START_MS } from '../course'
import type { Race } from '../types'
import { RIVAL_FACES } from './use-runners'

const GO_SHOWN_MS = 1000
const REMARK_SHOWN_MS = 3000

const gantry = css({
  position: 'absolute',
  top: '50%',
  left: '50%',
  zIndex: 2,
  translate: '-50% -50%',
  display: 'flex',
  alignItems: 'center',
  gap: '0.25em',
  px: '0.4em',
  py: '0.15em',
  bg: '#26232B',
  color: 'white',
  border: '0.06em solid white',
  borderRadius: 'full',
  boxShadow: 'lifted',
  fontSize: 'min(18cqh, 11cqw)',
  fontWeight: 'black',
  '&[data-go]': { top: '25%', fontSize: 'min(12cqh, 8cqw)' },
})
const lamp = css({
  boxSize: '0.9em',
  bg: '#4A4652',
  borderRadius: 'full',
  '&[data-lit]': { bg: '#FF5A4A', boxShadow: '0 0 0.3em #FF5A4A' },
  '[data-go] > &': { bg: '#4BE06A !important', boxShadow: '0 0 0.3em #4BE06A !important' },
})
const bubble = css({
  position: 'absolute',
  top: '0.4em',
  left: '0.4em',
  zIndex: 2,
  px: '0.7em',
  py: '0.15em',
  bg: 'card',
  borderRadius: '1em 1em 1em 0.2em',
  boxShadow: 'lifted',
  fontSize: 'clamp(13px, 4.5cqmin, 32px)',
  fontWeight: 'extrabold',
  animation: 'pop 300ms',
})

export function StartLights(): ReactNode {
  const left = (useCountdown(START_MS + GO_SHOWN_MS) ?? 0) - 1
  useEffect(() => {
    if (left >= 0) playSound(left === 0 ? 'turn' : 'tick')
  }, [left])
  if (left < 0) return null
  return (
    <div role="timer" data-go={left === 0 || undefined} className={gantry}>
      {[3, 2, 1].map((count) => (
        <span key={count} data-lit={left <= count || undefined} className={lamp} />
      ))}
      <span key={left} className={css({ px: '0.2em', animation: 'pop 300ms' })}>
        {left === 0 ? t('Go!') : left}
      </span>
    </div>
  )
}

export function RivalRemark({ remark }: Pick<Race, 'remark'>): ReactNode {
  const left = useCountdown(remark && remark.at + REMARK_SHOWN_MS)
  if (!remark || !left) return null
  return (
    <p className={bubble}>
      <Picture name={RIVAL_FACES[remark.by]} label={t('{by} says', { by: worded(remark.by) })} />{' '}
      {worded(remark.text)}
    </p>
  )
}
