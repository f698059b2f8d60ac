'use client'
import { useRef, type ReactNode } from 'react'
import { Avatar, css, Picture, useFrames, type Seat } from 'abacade/sdk'
import { trainAt } from '../motion'
import { STATIONS } from '../route'
import { shareOfRoute, STEAM } from '../train'
import type { Train } from '../types'
import { BRASS, TYRE } from './paint'

const GAUGE_PER_MOMENTUM = 1.5

const dashboard = css({
  position: 'absolute',
  top: '0.3em',
  left: '0.3em',
  display: 'flex',
  alignItems: 'start',
  gap: '0.4em',
  w: 'min(100% - 3.6em, 24em)',
  fontSize: 'clamp(14px, min(7cqh, 4cqw), 30px)',
})
const map = css({ flex: '1', px: '1em', py: '0.3em', bg: 'rgb(255 253 248 / 0.88)', borderRadius: 'full' })
const line = css({
  position: 'relative',
  display: 'flex',
  justifyContent: 'space-between',
  background: 'linear-gradient({colors.wood}, {colors.wood}) center / 100% 0.2em no-repeat',
})
const stop = css({ display: 'flex', justifyContent: 'center', w: '0' })
const marker = css({ position: 'absolute', top: '0.7em', w: 'full', '& > *': { translate: '-50% 0' } })

/** A train's steam gauge, and its place on a map of the line. */
export function Dashboard({ seat, train }: { seat: Seat; train: Train }): ReactNode {
  const needle = useRef<SVGPathElement>(null)
  const reading = useRef<SVGTextElement>(null)
  const pin = useRef<HTMLDivElement>(null)
  useFrames((time) => {
    const { position, momentum } = trainAt(train, time)
    const pressure = String(Math.round(GAUGE_PER_MOMENTUM * momentum))
    needle.current?.setAttribute('transform', `rotate(${(180 * momentum) / STEAM.most})`)
    if (reading.current && reading.current.textContent !== pressure) reading.current.textContent = pressure
    pin.current?.style.setProperty('transform', `translateX(${100 * shareOfRoute(position)}%)`)
  })
  return (
    <div className={dashboard}>
      <svg viewBox="-25 -25 50 50" data-spot="steam gauge" style={{ width: '3.6em' }}>
        <circle r={23} fill="#FFFDF8" stroke={BRASS} strokeWidth={4} />
        <g fill="none" strokeWidth={5}>
          <path d="M-16 0A16 16 0 0116 0" stroke="#3FA34D" />
          <path d="M-16 0A16 16 0 010-16" stroke="#F5B52E" />
          <path d="M-16 0A16 16 0 01-13-9.4" stroke="#E4483C" />
        </g>
        <path ref={needle} d="M3-2.5v5L-18 0z" fill={TYRE} />
        <text ref={reading} y={16} textAnchor="middle" fontSize={14} fontWeight={900} fill={TYRE} />
      </svg>
      <div data-spot="map" className={map}>
        <div className={line}>
          {STATIONS.map(({ name, picture }) => (
            <span key={name} className={stop}>
              <Picture name={picture} size="1.2em" />
            </span>
          ))}
          <div ref={pin} className={marker}>
            <Avatar looks={seat} size="1.5em" />
          </div>
        </div>
      </div>
    </div>
  )
}
