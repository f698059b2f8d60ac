import type { ReactNode } from 'react'

/** How far the flag goes to either line. */
export const REACH = 105

const FLAGS = ['#F2761C', '#FFD54A', '#2F86EB', '#F06BA8', '#4DBB5A']
const TREES = [-190, -70, 40, 115, 255, 745, 880, 965, 1080, 1200]

function Tree({ x, at }: { x: number; at: number }): ReactNode {
  return (
    <g transform={`translate(${x} ${268 + (at % 3) * 5}) scale(${0.8 + (at % 3) * 0.16})`}>
      <path d="M-6 0v-40h12v40z" fill="#8A5A2B" />
      <path
        d="M-26-30a22 22 0 0 1-4-38 31 31 0 0 1 60 0 22 22 0 0 1-4 38z"
        fill={at % 2 ? '#3E9E4F' : '#57B35A'}
      />
      <path d="M-12-72h.1M14-58h.1M-16-46h.1" stroke="#F0594B" strokeWidth="8" strokeLinecap="round" />
    </g>
  )
}

export const MEADOW = (
  <>
    <linearGradient id="tug-sky" gradientUnits="userSpaceOnUse" x2="0" y1="-100" y2="260">
      <stop stopColor="#4FB4F5" />
      <stop offset="1" stopColor="#D8F3FF" />
    </linearGradient>
    <path d="M-1000-1000h3000v1400h-3000z" fill="url(#tug-sky)" />
    <circle cx="640" cy="150" r="62" fill="#FFF3B0" opacity=".6" />
    <circle cx="640" cy="150" r="42" fill="#FFDE59" />
    <path
      d="M-1000 300V230Q-400 120-60 220 110 130 330 215 480 160 620 220 830 120 1060 215 1400 130 2000 230v70z"
      fill="#A5DDB0"
    />
    <path d="M-1000 400V260Q0 215 500 255 1000 215 2000 260v140z" fill="#7CCB6B" />
    {TREES.map((x, at) => (
      <Tree key={x} {...{ x, at }} />
    ))}
    <path d="M-1000 292h3000v1200h-3000z" fill="#8FD95F" />
    {[312, 372, 448, 545, 660].map((y, at) => (
      <path key={y} d={`M-1000 ${y}h3000v${26 + at * 8}h-3000z`} fill="#82CF55" />
    ))}
    <path d="M-1000 272h3000M-1000 286h3000" stroke="#FFF8E8" strokeWidth="5" />
    <path d="M-1000 279h3000" stroke="#FFF8E8" strokeWidth="34" strokeDasharray="7 33" />
    <path d="M335 296V178M665 296V178" stroke="#8A5A2B" strokeWidth="6" strokeLinecap="round" />
    <path d="M335 182q165 52 330 0" fill="none" stroke="#8A5A2B" strokeWidth="2" />
    {Array.from({ length: 10 }, (_, at) => {
      const along = (at + 0.5) / 10
      return (
        <path
          key={at}
          d={`M${323 + 330 * along} ${182 + 104 * along * (1 - along)}h24l-12 24z`}
          fill={FLAGS[at % 5]}
        />
      )
    })}
    <path
      d="M425 440c-20-26 30-40 70-36 50-8 100 8 84 34 14 28-46 38-80 32-44 8-92-6-74-30z"
      fill="#E8D9A8"
    />
    <path d="M446 438c0-16 34-20 54-18 34-4 62 4 58 18s-34 18-58 16c-28 4-54-2-54-16z" fill="#4FB4F5" />
    <path
      d="M470 434q12-6 26-4M516 444h16"
      fill="none"
      stroke="#D8F3FF"
      strokeWidth="4"
      strokeLinecap="round"
    />
    {[-1, 1].map((way) => (
      <g key={way} strokeLinecap="round">
        <path d={`M${500 + way * REACH} 312V490`} stroke="#fff" strokeWidth="15" />
        <path d={`M${500 + way * REACH} 312V490`} stroke={way < 0 ? '#F2761C' : '#2F86EB'} strokeWidth="7" />
      </g>
    ))}
    {Array.from({ length: 26 }, (_, at) => (
      <circle
        key={at}
        cx={((at * 173) % 1300) - 150}
        cy={484 + ((at * 53) % 190)}
        r="4"
        fill="#FFD54A"
        stroke="#fff"
        strokeWidth="5"
        paintOrder="stroke"
      />
    ))}
  </>
)
