import type { ReactNode } from 'react'
import { css, Picture, worded } from 'abacade/sdk'
import { STATION_GAP, STATIONS, TUNNEL } from '../route'
import type { Passenger } from '../types'
import type { Landscape } from './landscapes'
import { Traveller } from './RollingStock'

// An `em` is one unit of track, and every part reaches well past both ends of the route.
const FROM = -140
const SPAN = 360
const PLATFORM = 13

const standing = css({ position: 'absolute', bottom: '0', maxW: 'none', lineHeight: '0' })
const sign = css({
  position: 'absolute',
  bottom: '12em',
  left: '50%',
  translate: '-50% 0',
  display: 'flex',
  alignItems: 'center',
  gap: '0.3em',
  px: '0.6em',
  py: '0.15em',
  bg: '#FFFDF8',
  color: '#38281A',
  border: '0.2em solid {colors.wood.dark}',
  borderRadius: '0.7em',
  fontWeight: 'black',
  lineHeight: '1',
  whiteSpace: 'nowrap',
})
const queue = css({
  position: 'absolute',
  bottom: '4.6em',
  insetX: '0',
  display: 'flex',
  justifyContent: 'center',
})
const rails = css({
  position: 'absolute',
  top: '0',
  h: '1.3em',
  borderTop: '0.4em solid #5B5F6B',
  background: 'repeating-linear-gradient(90deg, #6B3F1B 0 1.1em, #B9A88F 0 2.2em)',
})

function Ridge({ path, fill, height }: { path: string; fill: string; height: string }): ReactNode {
  return (
    <svg
      viewBox={`0 0 ${SPAN} 20`}
      preserveAspectRatio="none"
      className={standing}
      style={{ left: `${FROM}em`, width: `${SPAN}em`, height }}
    >
      <path d={`M0 20${path}V20z`} fill={fill} />
    </svg>
  )
}

export function Mountains({ landscape }: { landscape: Landscape }): ReactNode {
  return (
    <>
      {Array.from({ length: 11 }, (_, index) => (
        <span
          key={index}
          className={standing}
          style={{ left: `${index * 23 - 120}em`, bottom: `${58 + ((index * 7) % 16)}cqh`, opacity: 0.85 }}
        >
          <Picture name="cloud" size={`${5 + (index % 3)}em`} />
        </span>
      ))}
      <Ridge
        path={'v-8' + 'l10-10q2-2 4 0l8 8 7-5q1-1 2 0l14 7'.repeat(8)}
        fill={landscape.far}
        height="62cqh"
      />
    </>
  )
}

export function Hills({ landscape: { near, sights } }: { landscape: Landscape }): ReactNode {
  return (
    <>
      <Ridge path={'v-15' + 'q12-8 24 0t21 0'.repeat(8)} fill={near} height="15em" />
      {Array.from({ length: 30 }, (_, index) => (
        <span
          key={index}
          className={standing}
          style={{ left: `${index * 8 - 110}em`, bottom: `${6 + ((index * 5) % 4)}em` }}
        >
          <Picture name={sights[index % sights.length] ?? 'rock'} size="4.6em" />
        </span>
      ))}
    </>
  )
}

/** The rails and the stations. A platform ends at its station's mark, where the first car then stands. */
export function Stations({ waiting }: { waiting: Passenger[] }): ReactNode {
  return (
    <>
      <div className={rails} style={{ left: `${FROM}em`, width: `${SPAN}em` }} />
      {STATIONS.map(({ name, picture }, index) => (
        <div
          key={name}
          data-spot={name}
          className={standing}
          style={{ left: `${index * STATION_GAP - PLATFORM}em`, width: `${PLATFORM}em` }}
        >
          <svg viewBox="0 0 130 130">
            <path d="M14 24h102v62H14z" fill="#FBE7C0" />
            <path d="M24 38h18v20H24zM88 38h18v20H88z" fill="#A9DCF5" stroke="#fff" strokeWidth={3} />
            <path d="M54 86V48a11 11 0 0122 0v38z" fill="#D9A566" />
            <path d="M2 27L16 8h98l14 19z" fill={index % 2 ? '#3E7FC4' : '#C9553F'} />
            <path d="M4 88h122v42H4z" fill="#B7A892" />
            <path d="M4 104h122M4 118h122" stroke="#9E8F79" strokeWidth={2} strokeDasharray="22 4" />
            <rect y={84} width={130} height={7} rx={2} fill="#EFE4D0" />
          </svg>
          <span className={sign}>
            <Picture name={picture} size="2.2em" />
            <span style={{ fontSize: 'max(10px, 1.4em)' }}>{worded(name)}</span>
          </span>
          <div className={queue}>
            {waiting
              .filter(({ from }) => from === index)
              .map((passenger) => (
                <Traveller key={passenger.who} passenger={passenger} />
              ))}
          </div>
        </div>
      ))}
    </>
  )
}

/** Drawn over the train, which runs in behind it. */
export function Tunnel({ landscape }: { landscape: Landscape }): ReactNode {
  return (
    <svg viewBox="0 0 1200 260" className={standing} style={{ left: `${TUNNEL - 1}em`, width: '120em' }}>
      <path
        d="M10 260V140Q60 90 110 70T230 10q50-20 110 30t140-10 200 30 250-20 270 40v180z"
        fill="#8C7F76"
      />
      <path
        d="M10 140Q60 90 110 70T230 10q50-20 110 30l-50 22-40-16-50 36-50-4-60 50z"
        fill={landscape.ground}
      />
      <path
        d="M120 190l40-30 50 20M250 130l50-20 40 30M260 220l40-20 60 16"
        fill="none"
        stroke="#756961"
        strokeWidth={7}
      />
      <path d="M0 260V160q0-36 30-36t34 36v100z" fill="#C4B8A8" />
      <path d="M0 260V166q0-24 20-24t22 24v94z" fill="#241E22" />
    </svg>
  )
}
