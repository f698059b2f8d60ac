import type { ReactNode } from 'react'
import { PATHS, STEPS } from '../keep'

export const LANTERN = { x: 105, y: 205 }
const LAST_STRAIGHT = 12

export const laneOf = (path: number): number => 172 + 72 * path

/** The paths run straight from the right, and then all turn towards the lantern. */
export function placeOf(path: number, step: number): { x: number; y: number } {
  const x = 850 - 48 * Math.min(step, LAST_STRAIGHT)
  const turned = Math.max(0, step - LAST_STRAIGHT) / (STEPS - LAST_STRAIGHT)
  return { x: x + (LANTERN.x - x) * turned, y: laneOf(path) + (LANTERN.y + 30 - laneOf(path)) * turned }
}

const SKIES = { night: ['#120E38', '#4A3590'], dawn: ['#5FA8F0', '#FFD09A'] }

function moorAt(time: keyof typeof SKIES): ReactNode {
  const isDawn = time === 'dawn'
  return (
    <>
      <linearGradient id="keep-sky" gradientUnits="userSpaceOnUse" x2="0" y1="-40" y2="130">
        <stop stopColor={SKIES[time][0]} />
        <stop offset="1" stopColor={SKIES[time][1]} />
      </linearGradient>
      <path d="M-1000-1000h3000v1300h-3000z" fill="url(#keep-sky)" />
      {!isDawn &&
        Array.from({ length: 70 }, (_, at) => (
          <circle
            key={at}
            cx={((at * 197) % 1400) - 200}
            cy={100 - ((at * at * 13) % (at % 2 ? 100 : 330))}
            r={1 + (at % 3) / 2}
            fill="#FFF6D0"
          />
        ))}
      {isDawn ? (
        <circle cx="700" cy="112" r="52" fill="#FFE066" />
      ) : (
        <path d="M640 22a32 32 0 1 0 34 44 28 28 0 0 1-34-44z" fill="#FFF3B0" />
      )}
      <path
        d="M-1000 200V110Q-200 60 120 112 330 70 540 115 800 75 2000 115v85z"
        fill={isDawn ? '#78B98A' : '#2A2766'}
      />
      {Array.from({ length: 34 }, (_, at) => (
        <path
          key={at}
          d={`M${at * 47 - 300} 136l13-${30 + ((at * 7) % 18)} 13 ${30 + ((at * 7) % 18)}z`}
          fill={isDawn ? '#3E8E5A' : '#1B2A52'}
        />
      ))}
      <path d="M-1000 132h3000v1400h-3000z" fill={isDawn ? '#5DB56A' : '#1E4A55'} />
      {[38, 28].map((width) =>
        Array.from({ length: PATHS }, (_, path) => (
          <path
            key={`${width} ${path}`}
            d={`M2000 ${laneOf(path)}H300C210 ${laneOf(path)} 230 ${392 + 4 * path} 110 ${392 + 4 * path}`}
            fill="none"
            stroke={width > 30 ? (isDawn ? '#B99A62' : '#173A48') : isDawn ? '#EBD3A5' : '#4B6486'}
            strokeWidth={width}
          />
        )),
      )}
      {Array.from({ length: 24 }, (_, at) => (
        <path
          key={at}
          d={`M${300 + ((at * 131) % 690)} ${laneOf(at % 5) + 41}l-4-8m4 8v-11m0 11l4-8`}
          stroke={isDawn ? '#3E8E5A' : '#3A8A7A'}
          strokeWidth="2"
          strokeLinecap="round"
        />
      ))}
      <ellipse cx="105" cy="420" rx="112" ry="34" fill={isDawn ? '#EBD3A5' : '#4B6486'} />
      <g stroke="#2B2350" strokeWidth="3" strokeLinejoin="round">
        <path d="M14 420v-84h12v10h12v-10h12v84zM160 420v-84h12v10h12v-10h12v84z" fill="#8E84BD" />
        <path d="M48 426l12-150h90l12 150z" fill="#B3A9DC" />
        <path d="M48 282v-32h19v12h13v-12h19v12h12v-12h19v12h13v-12h19v32z" fill="#CFC8EA" />
        <path d="M84 426v-34a21 21 0 0 1 42 0v34z" fill="#8A5A2B" />
        <path d="M96 334v-18a9 9 0 0 1 18 0v18z" fill="#FFD23F" />
      </g>
      <path
        d="M66 350h16M128 304h14M132 362h16M70 304h12"
        stroke="#8E84BD"
        strokeWidth="6"
        strokeLinecap="round"
      />
    </>
  )
}

export const MOOR = { night: moorAt('night'), dawn: moorAt('dawn') }
