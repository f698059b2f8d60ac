import { css } from 'abacade/sdk'
import type { Shape } from '../map/scene'

/** How a region is drawn: to be guessed, out of the game, given up for good, or found, in its finder's colour. */
export interface Look {
  kind: 'open' | 'closed' | 'missed' | 'found'
  tint?: string
}

export type LookOf = (shape: Shape) => Look

/** Sets the map's colours for all that is inside it. */
export const mapColors = css({
  '--sea': '#BFE3F5',
  '--land': '#FFF1C2',
  '--border': '#8A6A35',
  '--closed': '#C5CDD0',
  '--closed-border': '#A5B0B5',
  _dark: {
    '--sea': '#12293B',
    '--land': '#9A8654',
    '--border': '#30260F',
    '--closed': '#343F47',
    '--closed-border': '#4A5760',
  },
  bg: 'var(--sea)',
})

export const layer = css({ position: 'absolute', inset: '0', boxSize: 'full', pointerEvents: 'none' })

export const land = css({
  fillRule: 'evenodd',
  strokeLinejoin: 'bevel',
  '& [data-look=open]': { fill: 'var(--land)', stroke: 'var(--border)' },
  '& [data-look=closed]': { fill: 'var(--closed)', stroke: 'var(--closed-border)' },
  '& [data-look=missed]': { fill: 'red.soft', stroke: 'red.ink' },
  '& [data-look=found]': { fill: 'tint.solid', stroke: 'tint.soft' },
  '& [data-look=aimed]': { fill: '#FFC933', stroke: '#38281A' },
  '& [data-look=wrong]': { fill: 'red.solid', fillOpacity: 0.45, stroke: 'red.ink' },
  '& circle[data-look=open]': { fill: '#FFFDF8', stroke: '#38281A' },
})

/** Moves something to a spot on the map without the map being painted again. */
export const floating = css({
  position: 'absolute',
  top: '0',
  left: '0',
  pointerEvents: 'none',
  willChange: 'transform',
})

export const centredOn = ([x, y]: readonly [number, number]): { transform: string } => ({
  transform: `translate(${x}px, ${y}px) translate(-50%, -50%)`,
})
