'use client'
import { memo, useRef, type ReactNode } from 'react'
import { css, cx, Picture, t, useMotion, type Motion } from 'abacade/sdk'
import { TRAVELLERS } from '../route'
import { Kart } from './Kart'
import { paintwork, TARMAC } from './paint'
import { useRunners, type Runner } from './use-runners'

const scene = css({
  display: 'flex',
  flexDirection: 'column',
  h: 'full',
  background: 'linear-gradient(#7CCBF5, #E3F6FF 45%)',
})
const horizon = css({ position: 'relative', flex: '1 1 0', minH: '20%', containerType: 'size' })
const hills = css({ position: 'absolute', bottom: '0', w: 'full', h: '62%' })
const row = css({
  position: 'absolute',
  insetX: '0',
  display: 'flex',
  alignItems: 'end',
  justifyContent: 'space-around',
})
const fan = css({ animation: 'bob 900ms infinite', _even: { animationDelay: '-450ms' } })
const fence = css({
  position: 'absolute',
  bottom: '0',
  w: 'full',
  h: '0.38em',
  background:
    'repeating-linear-gradient(90deg, #F6C445 0 1.2em, #fff 0 2.4em, #4FA8E8 0 3.6em, #fff 0 4.8em, #F0749E 0 6em, #fff 0 7.2em)',
})
const kerb = css({
  flexShrink: 0,
  h: 'max(4px, 1.8cqh)',
  background: 'repeating-linear-gradient(90deg, #E4483C 0 3cqmax, #fff 0 6cqmax)',
})
const lane = css({
  position: 'relative',
  h: 'var(--lane)',
  '& + &': { borderTop: '2px dashed rgb(255 255 255 / 0.4)' },
  '&[data-me]': { bg: 'rgb(255 226 120 / 0.22)' },
})
const stretch = css({
  position: 'absolute',
  insetY: '0',
  left: 'calc(var(--kart) + 1cqw)',
  right: 'calc(var(--lane) * 0.7)',
})
const stepMarks = css({
  borderStart: '3px solid #fff',
  backgroundImage: 'linear-gradient(270deg, rgb(255 255 255 / 0.16) 2px, transparent 0)',
})
const finishLine = css({
  position: 'absolute',
  insetY: '0',
  right: 'calc(var(--lane) * 0.2)',
  w: 'calc(var(--lane) / 2)',
  background:
    'repeating-conic-gradient(#fff 0 25%, #26232B 0 50%) 0 0 / calc(var(--lane) / 3) calc(var(--lane) / 3)',
})
const kart = css({
  position: 'absolute',
  right: '100%',
  bottom: '5%',
  w: 'var(--kart)',
  '[data-resting] &': { opacity: 0.5 },
})
const gliding = css({
  willChange: 'transform',
  '&, & [data-spokes]': { transition: 'transform 450ms cubic-bezier(0.2, 0.7, 0.3, 1)' },
})
const nameOnRoad = css({
  position: 'absolute',
  top: '50%',
  left: '50%',
  maxW: '40%',
  translate: '-50% -50%',
  color: 'rgb(255 255 255 / 0.8)',
  fontSize: 'max(12px, var(--lane) * 0.34)',
  fontWeight: 'black',
  fontStyle: 'italic',
  px: '0.2em',
  truncate: true,
})
const verge = css({
  display: 'flex',
  alignItems: 'center',
  justifyContent: 'space-around',
  h: '8%',
  bg: '#6CBF5A',
})

function Lane({ runner, goal }: { runner: Runner; goal: number }): ReactNode {
  const mover = useRef<HTMLDivElement>(null)
  const placeAt = (time: number): string => `translateX(${(100 * runner.stepsAt(time)) / goal}%)`
  const turnAt = (time: number): string => `rotate(${(2400 * runner.stepsAt(time)) / goal}deg)`
  // A computer racer rolls with the clock. A player moves by steps, and a transition glides over each.
  const isRolling = runner.color === undefined
  useMotion(() => {
    if (!isRolling) return []
    const wheels = [...(mover.current?.querySelectorAll('[data-spokes]') ?? [])]
    return [[mover.current, placeAt], ...wheels.map((spokes): Motion => [spokes, turnAt])]
  })
  return (
    <div
      data-spot={`lane ${runner.id}`}
      data-me={runner.isMe || undefined}
      data-resting={runner.isResting || undefined}
      className={lane}
    >
      <div className={cx(stretch, stepMarks)} style={{ backgroundSize: `${100 / goal}% 100%` }} />
      <div className={finishLine} />
      <bdi className={nameOnRoad}>{runner.isMe ? t('You') : runner.name}</bdi>
      <div
        ref={mover}
        data-tint={runner.color}
        className={cx(stretch, paintwork, gliding)}
        style={isRolling ? undefined : { transform: placeAt(0) }}
      >
        <div className={kart}>
          <Kart face={runner.face} isBoosting={runner.isBoosting} turn={isRolling ? undefined : turnAt(0)} />
        </div>
      </div>
    </div>
  )
}

const Fairground = memo(function Fairground() {
  return (
    <div aria-hidden className={horizon}>
      <div className={row} style={{ top: '4%', fontSize: 'min(30cqh, 10cqw)', alignItems: 'start' }}>
        <Picture name="cloud" size="1.2em" />
        <Picture name="balloon" size="0.7em" className={fan} />
        <Picture name="sun" size="1.1em" />
        <Picture name="cloud" size="0.9em" />
      </div>
      <svg viewBox="0 0 100 20" preserveAspectRatio="none" className={hills}>
        <path d="M0 8Q12-4 28 7T58 5 100 6V20H0z" fill="#A8DE8F" />
        <path d="M0 14Q22 5 45 13T100 10V20H0z" fill="#7CCB68" />
      </svg>
      <div className={row} style={{ bottom: '22%', fontSize: 'min(46cqh, 14cqw)' }}>
        <Picture name="deciduous-tree" size="0.9em" />
        <Picture name="ferris-wheel" size="1.4em" />
        <Picture name="evergreen-tree" size="0.8em" />
        <Picture name="circus-tent" size="1.1em" />
        <Picture name="deciduous-tree" size="0.8em" />
      </div>
      <div
        className={row}
        style={{ bottom: '0', paddingBottom: '0.25em', fontSize: 'min(36cqh, 7.5cqw, 64px)' }}
      >
        {TRAVELLERS.map(({ face }) => (
          <Picture key={face} name={face} size="1em" className={fan} />
        ))}
        <Picture name="chequered-flag" size="1.5em" />
        <div className={fence} />
      </div>
    </div>
  )
})

export function StraightTrack({ goal }: { goal: number }): ReactNode {
  const runners = useRunners()
  const sizes = {
    '--lane': `min(${68 / runners.length}cqh, 26cqh, 15cqw)`,
    '--kart': 'calc(var(--lane) * 1.5)',
  }
  return (
    <div role="img" aria-label={t('A straight track of {goal} steps', { goal })} className={scene}>
      <Fairground />
      <div className={kerb} />
      <div style={{ ...sizes, position: 'relative', background: TARMAC }}>
        {runners.map((runner) => (
          <Lane key={runner.id} runner={runner} goal={goal} />
        ))}
      </div>
      <div className={kerb} />
      <div className={verge}>
        {Array.from({ length: 9 }, (_, index) => (
          <Picture key={index} name={index % 2 ? 'tulip' : 'blossom'} size="5.5cqh" />
        ))}
      </div>
    </div>
  )
}
