import type { ReactNode } from 'react'

/** Strokes on a 24 by 24 grid. They take the colour of the text, which pictures cannot. */
const STROKES = {
  back: 'M15 5l-7 7 7 7',
  forward: 'M9 5l7 7-7 7',
  up: 'M5 15l7-7 7 7',
  down: 'M5 9l7 7 7-7',
  close: 'M6 6l12 12M18 6L6 18',
  check: 'M5 13l5 5L19 7',
  plus: 'M12 5v14M5 12h14',
  minus: 'M5 12h14',
  play: 'M8 5v14l11-7z',
  pause: 'M8 5v14M16 5v14',
  people:
    'M9 4.5a3.3 3.3 0 100 6.6 3.3 3.3 0 000-6.6M3 20c0-7 12-7 12 0M16 5a3 3 0 010 6M18.5 15c1.7.8 2.5 2.6 2.5 5',
  menu: 'M4 7h16M4 12h16M4 17h16',
  more: 'M5 12h.5M11.75 12h.5M18.5 12h.5',
  undo: 'M9 5L4 10l5 5M4 10h10a5 5 0 010 10h-3',
  again: 'M19 12a7 7 0 11-2.5-5.4M18 3v4.5h-4.5',
  edit: 'M4 20l1-5L16 4l4 4L9 19zM14 6l4 4',
  sliders: 'M4 7h16M4 17h16M9 4v6M15 14v6',
  help: 'M8.5 8.5a3.5 3.5 0 115.3 3c-1.2.7-1.8 1.3-1.8 3M12 19v.1',
  flag: 'M5 21V4c5-3 9 3 14 0v10c-5 3-9-3-14 0',
  erase: 'M9 5h12v14H9l-6-7zM12.5 9.5l5 5M17.5 9.5l-5 5',
} as const

export type IconName = keyof typeof STROKES

const DIRECTED: IconName[] = ['back', 'forward', 'undo']

export function Icon({ name, size = '1.35em' }: { name: IconName; size?: number | string }): ReactNode {
  const scale = DIRECTED.includes(name) ? 'var(--onward) 1' : undefined
  return (
    <svg viewBox="0 0 24 24" aria-hidden style={{ width: size, height: size, flexShrink: 0, scale }}>
      <path
        d={STROKES[name]}
        fill={name === 'play' ? 'currentColor' : 'none'}
        stroke="currentColor"
        strokeWidth={2.6}
        strokeLinecap="round"
        strokeLinejoin="round"
      />
    </svg>
  )
}
