import type { ReactNode } from 'react'

/** Where the houses stand, and the square begins. */
export const KERB = 215

const WALLS = ['#FFC9A8', '#BFE3F5', '#FFE9A0', '#F7B9D0', '#C8E8B4', '#D9C8F7']
const ROOFS = ['#C8553D', '#4F6DB8', '#B9772E']

function House({ x, at }: { x: number; at: number }): ReactNode {
  const height = 92 + ((at * 17) % 40)
  return (
    <g transform={`translate(${x} ${KERB})`}>
      <path d={`M0 0v-${height}h76V0z`} fill={WALLS[at % WALLS.length]} />
      <path
        d={`M-5 -${height}l${at % 2 ? '43-34 43 34' : '14-24h58l14 24'}z`}
        fill={ROOFS[at % ROOFS.length]}
      />
      <path
        d={`M12 -${height - 14}h18v22H12zM46 -${height - 14}h18v22H46zM46-42h18v22H46z`}
        fill="#6FA8DC"
        stroke="#fff"
        strokeWidth="3"
      />
      <path d="M11 0v-30a10 10 0 0 1 20 0V0z" fill="#8A5A2B" />
    </g>
  )
}

export const TOWN = (
  <>
    <linearGradient id="market-sky" gradientUnits="userSpaceOnUse" x2="0" y1="-80" y2={KERB}>
      <stop stopColor="#58BDF7" />
      <stop offset="1" stopColor="#E3F7FF" />
    </linearGradient>
    <pattern id="market-cobbles" width="60" height="36" patternUnits="userSpaceOnUse">
      <path d="M0 0h60v36H0z" fill="#EBD3A5" />
      <path
        d="M8 9h14M38 9h14M-7 27H7M23 27h14M53 27h14"
        stroke="#F4E2BC"
        strokeWidth="13"
        strokeLinecap="round"
      />
    </pattern>
    <path d="M-1000-1000h3000v1400h-3000z" fill="url(#market-sky)" />
    <path d={`M200 ${KERB}q140-110 300-50 160-70 300 50z`} fill="#9AD98B" />
    {Array.from({ length: 20 }, (_, at) => (
      <House key={at} at={at} x={at < 10 ? 222 - 78 * at : 715 + 78 * (at - 10)} />
    ))}
    <path d={`M-1000 ${KERB}h3000v1300h-3000z`} fill="url(#market-cobbles)" />
    <path d={`M-1000 ${KERB + 3}h3000`} stroke="#C9A96F" strokeWidth="7" />
  </>
)
