import type { ReactNode } from 'react'
import { phrase } from '@/lib/language/phrase'
import type { Color } from '@/lib/players/looks'

/** No red and no green, which are kept for wrong and right. */
const LOOKS = [
  { color: 'blue', name: phrase('Circle'), path: 'M12 2a10 10 0 100 20 10 10 0 000-20' },
  {
    color: 'orange',
    name: phrase('Star'),
    path: 'M12 1l3.2 7.2 7.8.8-5.8 5.3 1.6 7.7L12 18l-6.8 4 1.6-7.7L1 9l7.8-.8z',
  },
  { color: 'purple', name: phrase('Square'), path: 'M3 3h18v18H3z' },
  { color: 'teal', name: phrase('Moon'), path: 'M14 2a10 10 0 108 14A9 9 0 0114 2' },
  { color: 'pink', name: phrase('Heart'), path: 'M12 22L3 12.5C-2 6 7-1 12 6c5-7 14 0 9 6.5z' },
  { color: 'gold', name: phrase('Triangle'), path: 'M12 2l11 19H1z' },
] as const

export function lookAt(place: number): { color: Color; name: string; path: string } {
  return LOOKS[place % LOOKS.length] ?? LOOKS[0]
}

/** Tells the places of the choices apart without colour. */
export function Shape({ place }: { place: number }): ReactNode {
  return (
    <svg viewBox="0 0 24 24" aria-hidden style={{ width: '1.1em', height: '1.1em', flexShrink: 0 }}>
      <path d={lookAt(place).path} fill="currentColor" />
    </svg>
  )
}
