import type { ReactNode } from 'react'
import { css, Picture } from 'abacade/sdk'
import { KEY_HELP } from './keys'

const PARTS = [
  ['round-pushpin', 'Read the name, and tap that place on the map. A wrong tap costs no points.'],
  [
    'magnifying-glass-tilted-left',
    'Tiny places are dots. Tap near one to zoom in, or drag to aim and press Select.',
  ],
  ['light-bulb', 'Stuck? Ask for a hint, or press Show me.'],
  ['keyboard', KEY_HELP],
] as const

export function HowToPlay(): ReactNode {
  return (
    <ol className={css({ display: 'grid', gap: '3', fontWeight: 'bold', lineHeight: 'tight' })}>
      {PARTS.map(([picture, words]) => (
        <li key={picture} className={css({ display: 'flex', alignItems: 'center', gap: '3' })}>
          <span className={css({ display: 'flex', p: '2', bg: 'tint.soft', borderRadius: 'control' })}>
            <Picture name={picture} size={40} />
          </span>
          {words}
        </li>
      ))}
    </ol>
  )
}
