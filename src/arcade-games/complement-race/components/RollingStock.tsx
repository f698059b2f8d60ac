import type { ReactNode } from 'react'
import { css, cx, Picture, t, worded, type Seat } from 'abacade/sdk'
import { CAR_LENGTH, STATIONS, TRAVELLERS } from '../route'
import type { Passenger, Route } from '../types'
import { Wheel } from './Kart'
import { BRASS, paintwork, TYRE } from './paint'

// An `em` is one unit of track.
const ENGINE_LENGTH = 11

const coupled = css({ position: 'absolute', bottom: '0' })
const traveller = css({ position: 'relative', display: 'block', lineHeight: '0', animation: 'pop 400ms' })
const ticket = css({
  position: 'absolute',
  bottom: '98%',
  left: '50%',
  translate: '-50% 0',
  display: 'flex',
  p: '0.2em',
  bg: 'white',
  borderRadius: '0.8em',
  '&[data-urgent]': { bg: '#FFE066', boxShadow: '0 0 0 0.15em #C8372D' },
})

/** A passenger, under a ticket that shows their station. An urgent one has an alarm clock too. */
export function Traveller({ passenger: { who, to, isUrgent } }: { passenger: Passenger }): ReactNode {
  const [person, station] = [TRAVELLERS[who], STATIONS[to]]
  if (!person || !station) return null
  return (
    <span
      title={t('{name}, to {station}', { name: worded(person.name), station: worded(station.name) })}
      className={traveller}
    >
      <span data-urgent={isUrgent || undefined} className={ticket}>
        <Picture name={station.picture} size="1.6em" />
        {isUrgent && <Picture name="alarm-clock" size="1.6em" />}
      </span>
      <Picture name={person.face} size="3.6em" />
    </span>
  )
}

function Engine({ driver }: { driver: Seat['avatar'] }): ReactNode {
  return (
    <svg viewBox="0 0 110 86" className={coupled} style={{ left: 0, width: `${ENGINE_LENGTH}em` }}>
      <path d="M80 36l-1-14-5-10h22l-5 10-1 14z" fill={TYRE} />
      <rect x={72} y={8} width={26} height={6} rx={3} fill={BRASS} />
      <path d="M54 36v-5a7 7 0 0114 0v5z" fill={BRASS} />
      <rect x={36} y={34} width={66} height={32} rx={13} fill="var(--body)" />
      <path d="M46 40h44" stroke="#fff" strokeWidth={3} strokeLinecap="round" opacity={0.35} />
      <path d="M52 34v32M74 34v32" stroke={BRASS} strokeWidth={3} />
      <circle cx={103} cy={46} r={5} fill="#FFF3B0" stroke={BRASS} strokeWidth={2} />
      <rect x={3} y={10} width={40} height={56} rx={3} fill="var(--body)" />
      <rect x={8} y={16} width={30} height={29} rx={5} fill="#FFF6DC" />
      <image href={`/pictures/${driver}.svg`} x={9} y={17} width={28} height={28} />
      <path d="M0 12q0-8 23-8t23 8z" fill="var(--shade)" />
      <path d="M0 62h100l10 20H94l-3-11H0z" fill="var(--shade)" />
      <Wheel x={22} y={70} r={16} hub="#E4483C" />
      <Wheel x={55} y={74} r={12} hub="#E4483C" />
      <Wheel x={81} y={77} r={9} hub="#E4483C" />
    </svg>
  )
}

function Car({ index, passenger }: { index: number; passenger: Passenger | undefined }): ReactNode {
  return (
    <div className={coupled} style={{ left: `${-CAR_LENGTH * (index + 1)}em`, width: `${CAR_LENGTH}em` }}>
      <div className={coupled} style={{ left: '1.6em', bottom: '3.1em' }}>
        {passenger && <Traveller key={passenger.who} passenger={passenger} />}
      </div>
      <svg viewBox="0 0 70 38" className={coupled}>
        <path d="M0 21h70" stroke={TYRE} strokeWidth={4} />
        <path d="M4 4h60l-3 22H7z" fill="var(--body)" />
        <path d="M20 6v19M34 6v19M48 6v19" stroke="var(--shade)" strokeWidth={2} />
        <rect x={2} y={2} width={64} height={5} rx={2.5} fill={BRASS} />
        <Wheel x={19} y={30} r={8} hub="#E4483C" />
        <Wheel x={49} y={30} r={8} hub="#E4483C" />
      </svg>
    </div>
  )
}

interface RollingStockProps {
  driver: Pick<Seat, 'avatar' | 'color'>
  cars: Route['cars']
  aboard: Passenger[]
}

/** A train whose engine stands to the right of this point and whose cars stand to the left. */
export function RollingStock({ driver, cars, aboard }: RollingStockProps): ReactNode {
  return (
    <div data-tint={driver.color} className={cx(coupled, paintwork)}>
      {Array.from({ length: cars }, (_, index) => (
        <Car key={index} index={index} passenger={aboard.find(({ car }) => car === index)} />
      ))}
      <Engine driver={driver.avatar} />
    </div>
  )
}
