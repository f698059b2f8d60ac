'use client'
import { useRef, type ReactNode } from 'react'
import { css, cx, Picture, t, useFrames, worded, type Seat } from 'abacade/sdk'
import { trainAt } from '../motion'
import { useRace } from '../Provider'
import { fareOf, TRAVELLERS, TUNNEL } from '../route'
import { routeOf, STEAM } from '../train'
import type { Passenger, Route, Train } from '../types'
import { turnWheels } from './Kart'
import { Dashboard } from './Dashboard'
import { landscapeOf } from './landscapes'
import { Hills, Mountains, Stations, Tunnel } from './Lineside'
import { RollingStock } from './RollingStock'
import { Smoke } from './Smoke'

const WHEEL_DEGREES_PER_UNIT = 50

const windows = css({
  display: 'grid',
  gridAutoRows: '1fr',
  gap: '1',
  h: 'full',
  '&[data-many]': { '@container (orientation: landscape)': { gridTemplateColumns: '1fr 1fr' } },
  '& > :nth-child(3):last-child': { gridColumn: '1 / -1' },
})
const pane = css({ position: 'relative', overflow: 'hidden', containerType: 'size' })
// The font size is one unit of track, so that all of the scene can be measured in `em`.
const world = css({
  position: 'absolute',
  inset: '0',
  fontSize: 'min(2cqw, 3.9cqh)',
  animation: 'rise 500ms',
})
const ground = css({ position: 'absolute', bottom: '0', w: 'full', h: '4em' })
const layer = css({ position: 'absolute', left: '55%', bottom: '4em', willChange: 'transform' })
const backdrop = css({ _motionReduce: { transform: 'none !important' } })
const light = css({ position: 'absolute', top: '22%', right: '14%' })
const ghost = css({ opacity: 0.35 })
const caption = css({
  position: 'absolute',
  bottom: '0.15em',
  insetX: '0.3em',
  display: 'flex',
  justifyContent: 'space-between',
  gap: '0.3em',
  fontSize: 'max(11px, 1.3em)',
  fontWeight: 'black',
  whiteSpace: 'nowrap',
  '@container (max-width: 520px)': { '& > :not(:last-child)': { display: 'none' } },
  '& > *': {
    px: '0.6em',
    borderRadius: 'full',
    bg: '#FFFDF8',
    color: '#38281A',
    truncate: true,
    animation: 'pop 400ms',
  },
})

interface Driven {
  seat: Seat
  train: Train
  route: Route
}

function MovingTrain({ seat, train, route, camera }: Driven & { camera: Train }): ReactNode {
  const mover = useRef<HTMLDivElement>(null)
  const isGhost = train !== camera
  useFrames((time) => {
    const { position } = trainAt(train, time)
    mover.current?.style.setProperty('transform', `translateX(${position - viewpoint(camera, time)}em)`)
    if (!isGhost) turnWheels(mover.current, position * WHEEL_DEGREES_PER_UNIT)
  })
  const aboard = route.passengers.filter(({ from, to }) => from < train.stations && to >= train.stations)
  return (
    <div ref={mover} className={cx(layer, isGhost && ghost)}>
      {!isGhost && <Smoke steamAt={(time) => trainAt(train, time).momentum / STEAM.most} />}
      <RollingStock driver={seat} cars={route.cars} aboard={isGhost ? [] : aboard} />
    </div>
  )
}

/** The camera follows the engine, and stays outside the tunnel. */
function viewpoint(train: Train, time: number): number {
  return Math.min(TUNNEL, trainAt(train, time).position)
}

/** `depth` is how much of the camera's travel it shows, so that far things pass slowly. */
function Layer({
  camera,
  depth,
  children,
}: {
  camera: Train
  depth: number
  children: ReactNode
}): ReactNode {
  const mover = useRef<HTMLDivElement>(null)
  useFrames((time) =>
    mover.current?.style.setProperty('transform', `translateX(${-depth * viewpoint(camera, time)}em)`),
  )
  return (
    <div ref={mover} className={cx(layer, depth < 1 && backdrop)}>
      {children}
    </div>
  )
}

function Thanks({ delivered }: { delivered: Passenger[] }): ReactNode {
  const people = delivered.flatMap(({ who }) => TRAVELLERS[who] ?? [])
  return (
    <span>
      {people.map(({ face }) => (
        <Picture key={face} name={face} />
      ))}{' '}
      {t('{people} got off: +{fare}', {
        people: people.map(({ name }) => worded(name)).join(', '),
        fare: delivered.reduce((total, next) => total + fareOf(next), 0),
      })}
    </span>
  )
}

function TrainWindow({ driven, others }: { driven: Driven; others: Driven[] }): ReactNode {
  const { seat, train, route } = driven
  const landscape = landscapeOf(train.route)
  const delivered = route.passengers.filter(({ to }) => to === train.stations - 1)
  return (
    <div
      role="img"
      aria-label={t("{name}'s train in {land}", { name: seat.name, land: worded(landscape.name) })}
      data-spot={`train ${seat.playerId}`}
      className={pane}
      style={{ background: `linear-gradient(${landscape.sky.join(', ')} 70%)` }}
    >
      <div key={train.route} className={world}>
        <Picture name={landscape.light} size="6em" className={light} />
        <div className={ground} style={{ background: landscape.ground }} />
        <Layer camera={train} depth={0.15}>
          <Mountains landscape={landscape} />
        </Layer>
        <Layer camera={train} depth={0.45}>
          <Hills landscape={landscape} />
        </Layer>
        <Layer camera={train} depth={1}>
          <Stations waiting={route.passengers.filter(({ from }) => from >= train.stations)} />
        </Layer>
        {[...others.filter((other) => other.train.route === train.route), driven].map((shown) => (
          <MovingTrain key={shown.seat.playerId} {...shown} camera={train} />
        ))}
        <Layer camera={train} depth={1}>
          <Tunnel landscape={landscape} />
        </Layer>
        <div className={caption}>
          <span>
            {t('Route {number}: {name}', { number: train.route + 1, name: worded(landscape.name) })}
          </span>
          {delivered.length > 0 && <Thanks key={train.stations} delivered={delivered} />}
        </div>
      </div>
      <Dashboard seat={seat} train={train} />
    </div>
  )
}

/** A player's own train among the others' ghosts. A spectator has a window on each. */
export function Railway(): ReactNode {
  const { view, entrants, me } = useRace()
  const trains = entrants.flatMap(({ seat, racer: { train } }) =>
    train ? [{ seat, train, route: routeOf(view, train) }] : [],
  )
  const followed = trains.filter(({ seat }) => !me || seat === me.seat)
  return (
    <div data-many={followed.length > 2 || undefined} className={windows}>
      {followed.map((driven) => (
        <TrainWindow
          key={driven.seat.playerId}
          driven={driven}
          others={trains.filter((other) => other !== driven)}
        />
      ))}
    </div>
  )
}
