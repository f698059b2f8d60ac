import { memo, type FC } from 'react'
import { css } from '@styled/css'
import type { Grid, TurnedGrid } from '@/lib/arcade/game/grid'

const edge = css({
  position: 'absolute',
  display: 'grid',
  gridAutoColumns: '1fr',
  gridAutoRows: '1fr',
  placeItems: 'center',
  color: '#FFF3DC',
  lineHeight: '1',
  '& > *': { fontSize: '0.29em', fontWeight: 'extrabold' },
  '&[data-edge=left]': { insetBlock: '0', right: '100%', w: '0.4em' },
  '&[data-edge=bottom]': { insetInline: '0', top: '100%', h: '0.4em', gridAutoFlow: 'column' },
})

interface RimProps {
  grid: Grid
  turned: TurnedGrid
  isSideways: boolean
}

/** The columns' letters and the rows' numbers, along whichever edges they have been turned to. */
export const Rim: FC<RimProps> = memo(function Rim({ grid, turned, isSideways }) {
  const nameAt = (x: number, y: number): string => grid.nameOf(turned.squareAt(x, y) ?? 0)
  const part = (name: string, isLetter: boolean): string => (isLetter ? name.slice(0, 1) : name.slice(1))
  const edges = {
    left: Array.from({ length: turned.height }, (_, y) => part(nameAt(0, y), isSideways)),
    bottom: Array.from({ length: turned.width }, (_, x) => part(nameAt(x, 0), !isSideways)),
  }
  return Object.entries(edges).map(([side, names]) => (
    <div key={side} aria-hidden data-edge={side} className={edge}>
      {names.map((name) => (
        <span key={name}>{name}</span>
      ))}
    </div>
  ))
})
