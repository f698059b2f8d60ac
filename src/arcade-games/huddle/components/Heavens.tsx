import type { ReactNode } from 'react'

const RAINBOW = ['#F0594B', '#FFA63D', '#FFE05C', '#63C76A', '#58A9F5']

export const HEAVENS: ReactNode = (
  <>
    <linearGradient id="huddle-sky" gradientUnits="userSpaceOnUse" x2="0" y1="-40" y2="440">
      <stop stopColor="#3F7BE0" />
      <stop offset=".55" stopColor="#8FD3FA" />
      <stop offset="1" stopColor="#FFE9C4" />
    </linearGradient>
    <path d="M-1000-1000h3000v2500h-3000z" fill="url(#huddle-sky)" />
    {RAINBOW.map((colour, at) => (
      <circle
        key={colour}
        cx="500"
        cy="640"
        r={580 - at * 15}
        fill="none"
        stroke={colour}
        strokeWidth="15"
        opacity=".45"
      />
    ))}
    <path
      d="M-1000 470V400l760 0 130-90 120 90 110-70 130 95 120-60 110 60 150-105 130 95 110-70 130 70 150-80 140 90H2000v60z"
      fill="#9DB4E8"
    />
    <path
      d="M-145 334l35-24 34 25-20 7-14-10-16 11zM92 348l28-18 26 19-16 5-10-8-12 9zM594 345l36-25 35 26-20 6-15-10-16 11zM843 362l27-17 29 16-17 6-12-7-11 8z"
      fill="#fff"
    />
    <path d="M-1000 520V450Q-200 390 150 440 400 395 640 440 900 400 2000 450v70z" fill="#7CCB6B" />
    <path d="M-1000 1500V480Q100 440 500 470 900 440 2000 480v1020z" fill="#57B35A" />
    {[30, 215, 330, 560, 720, 800, 965].map((x, at) => (
      <g key={x} transform={`translate(${x} ${446 + (at % 2) * 8})`}>
        {at % 3 === 1 ? (
          <>
            <path d="M-14 0v-16h28V0z" fill="#FFF8E8" />
            <path d="M-18-16L0-30l18 14z" fill="#E5372B" />
          </>
        ) : (
          <path d="M-13 0L0-36 13 0z" fill="#2E8B47" />
        )}
      </g>
    ))}
  </>
)

/** It hangs from the foot of its sprite. */
export const CLOUD_BANK: ReactNode = (
  <svg viewBox="0 0 1000 10">
    {['#DCEBFF', '#fff'].map((fill, layer) => (
      <path
        key={fill}
        d={`M${-700 + layer * 45} ${22 + layer * 22}${'a48 34 0 0 1 80-4a36 26 0 0 1 58 4'.repeat(17)}v${46 - layer * 14}${'a48 26 0 0 1-80 4a36 20 0 0 1-58-4'.repeat(17)}z`}
        fill={fill}
      />
    ))}
  </svg>
)
