'use client'
import { useRef, type ReactNode } from 'react'
import { css, cx, Picture, t, useSize, type PictureName } from 'abacade/sdk'
import { goalOf, LAP_STEPS } from '../course'
import { useRace } from '../Provider'
import { Flame } from './Kart'
import { pointOn, type Oval } from './oval'
import { paintwork, TARMAC, TYRE } from './paint'
import { useGlide, useRunners, type Runner } from './use-runners'

// Lengths are in hundredths of the scene's shorter side.
const ROAD = 22
const RADIUS = 34
const KART = 16

/** Each is placed by its share of a lap and its distance outward from the road's middle. */
const SCENERY: [picture: PictureName, laps: number, outward: number, size: number][] = [
  ['deciduous-tree', 0.2, -21, 13],
  ['circus-tent', 0.29, -23, 14],
  ['evergreen-tree', 0.7, -21, 13],
  ['ewe', 0.81, -21, 9],
  ['tulip', 0.1, -16, 5],
  ['blossom', 0.42, -16, 5],
  ['tulip', 0.6, -16, 5],
  ['blossom', 0.91, -16, 5],
]

const lawn = css({
  position: 'relative',
  h: 'full',
  background: 'repeating-linear-gradient(115deg, #7CCB68 0 9cqmin, #72C25F 0 18cqmin)',
})
const drawing = css({ position: 'absolute', inset: '0', w: 'full', h: 'full' })
const centred = css({ position: 'absolute', top: '50%', left: '50%', translate: '-50% -50%' })
const kart = css({
  willChange: 'transform',
  '&[data-resting]': { opacity: 0.5 },
  '&[data-me]': { zIndex: 1 },
})
const youTag = css({
  position: 'absolute',
  bottom: '88%',
  left: '50%',
  translate: '-50% 0',
  px: '0.5em',
  bg: 'white',
  color: 'tint.edge',
  borderRadius: 'full',
  fontSize: 'max(11px, 3.4cqmin)',
  fontWeight: 'black',
})
const lapBoard = css({
  px: '0.6em',
  bg: 'wood.dark',
  color: 'white',
  border: '0.12em solid {colors.wood.light}',
  borderRadius: '0.4em',
  fontSize: '7cqmin',
  fontWeight: 'black',
  whiteSpace: 'nowrap',
  animation: 'pop 500ms',
})
const corner = css({ position: 'absolute' })

function LapKart({ runner, oval, outward }: { runner: Runner; oval: Oval; outward: number }): ReactNode {
  const mover = useRef<HTMLDivElement>(null)
  const body = useRef<SVGSVGElement>(null)
  useGlide(runner, (steps) => {
    const { x, y, heading } = pointOn(oval, steps / LAP_STEPS, outward)
    mover.current?.style.setProperty('transform', `translate(${x}cqmin, ${y}cqmin)`)
    body.current?.style.setProperty('transform', `rotate(${heading}deg)`)
  })
  return (
    <div
      ref={mover}
      data-spot={`kart ${runner.id}`}
      data-tint={runner.color}
      data-me={runner.isMe || undefined}
      data-resting={runner.isResting || undefined}
      className={cx(centred, kart, paintwork)}
    >
      <svg
        ref={body}
        viewBox="0 0 100 60"
        style={{ width: `${KART}cqmin`, overflow: 'visible', willChange: 'transform' }}
      >
        {runner.isBoosting && <Flame y={30} />}
        <path d="M19 6h10M19 54h10M70 9h8M70 51h8" stroke={TYRE} strokeWidth={14} strokeLinecap="round" />
        <path d="M8 12h46q42 6 44 18-2 12-44 18H8z" fill="var(--body)" stroke="#fff" strokeWidth={3} />
        <rect x={2} y={6} width={11} height={48} rx={4} fill="var(--shade)" stroke="#fff" strokeWidth={2} />
        <path d="M76 30h16" stroke="#fff" strokeWidth={6} strokeLinecap="round" />
      </svg>
      <Picture name={runner.face} size={`${KART * 0.55}cqmin`} className={centred} />
      {runner.isMe && <span className={youTag}>{t('You')}</span>}
    </div>
  )
}

function Road({ oval, width, height }: { oval: Oval; width: number; height: number }): ReactNode {
  const { straight, radius } = oval
  const loop = {
    x: -straight / 2 - radius,
    y: -radius,
    width: straight + 2 * radius,
    height: 2 * radius,
    rx: radius,
    fill: 'none',
  }
  const square = ROAD / 8
  return (
    <svg viewBox={`${-width / 2} ${-height / 2} ${width} ${height}`} className={drawing}>
      <rect {...loop} stroke="#EBD9A5" strokeWidth={ROAD + 7} />
      <rect {...loop} stroke="#fff" strokeWidth={ROAD + 3} />
      <rect {...loop} stroke="#E4483C" strokeWidth={ROAD + 3} pathLength={80} strokeDasharray={1} />
      <rect {...loop} stroke={TARMAC} strokeWidth={ROAD} />
      <ellipse rx={straight * 0.3 + 13} ry={12} fill="#6EC6F0" stroke="#C9EEFF" strokeWidth={1.5} />
      {Array.from({ length: LAP_STEPS - 1 }, (_, step) => {
        const { x, y, heading } = pointOn(oval, (step + 1) / LAP_STEPS)
        const transform = `translate(${x} ${y}) rotate(${heading})`
        return (
          <path key={step} d="M-1-3l2 3-2 3" transform={transform} fill="none" stroke="#fff" opacity={0.4} />
        )
      })}
      <g transform={`translate(${KART / 2} ${radius - ROAD / 2})`} strokeWidth={square}>
        <path d={`M${square} 0v${ROAD}`} stroke="#fff" strokeWidth={3 * square} />
        <path
          d={`M0 0v${ROAD}M${square} ${ROAD}V0M${2 * square} 0v${ROAD}`}
          stroke={TYRE}
          strokeDasharray={square}
        />
      </g>
    </svg>
  )
}

export function LapCourse(): ReactNode {
  const { config, entrants, me } = useRace()
  const runners = useRunners()
  const [size, measure] = useSize()
  const aspect = size ? size.width / size.height : 1.5
  const [width, height] = [100 * Math.max(1, aspect), 100 * Math.max(1, 1 / aspect)]
  const oval = { straight: Math.min(width - 100, 190), radius: RADIUS }
  const steps = me?.racer.steps ?? Math.max(...entrants.map(({ racer }) => racer.steps))
  const laps = (goalOf(config) ?? Infinity) / LAP_STEPS
  const lap = Math.min(laps, 1 + Math.floor(steps / LAP_STEPS))
  return (
    <div ref={measure} role="img" aria-label={t('An oval track, on lap {lap}', { lap })} className={lawn}>
      <Road oval={oval} width={width} height={height} />
      {SCENERY.map(([picture, share, outward, across]) => {
        const { x, y } = pointOn(oval, share, outward)
        return (
          <span
            key={share}
            className={centred}
            style={{ transform: `translate(${x}cqmin, ${y}cqmin)`, lineHeight: 0 }}
          >
            <Picture name={picture} size={`${across}cqmin`} />
          </span>
        )
      })}
      <Picture name="evergreen-tree" size="13cqmin" className={cx(corner, css({ top: '1', left: '1' }))} />
      <Picture name="deciduous-tree" size="13cqmin" className={cx(corner, css({ bottom: '1', left: '1' }))} />
      <Picture
        name="house-with-garden"
        size="13cqmin"
        className={cx(corner, css({ bottom: '1', right: '1' }))}
      />
      <span key={lap} className={cx(centred, lapBoard)}>
        {laps !== Infinity ? t('Lap {lap} of {laps}', { lap, laps }) : t('Lap {lap}', { lap })}
      </span>
      {runners.map((runner, index) => (
        <LapKart
          key={runner.id}
          runner={runner}
          oval={oval}
          outward={(ROAD - 1) * ((index + 0.5) / runners.length - 0.5)}
        />
      ))}
    </div>
  )
}
