import type { ReactNode } from 'react'
import { Abacus, css, cx, FitGrid, Picture, t, type Seat } from 'abacade/sdk'
import type { Work } from '../types'

/** Roughly the width over the height of the space that the grid gets. */
const SPACE = { wide: 2.6, upright: 0.9 }

const card = css({
  position: 'absolute',
  inset: '0',
  display: 'grid',
  gridTemplate: 'minmax(0, 1fr) / minmax(0, 1fr)',
  p: '3cqmin',
  bg: 'card',
  border: '2px solid {colors.line}',
  borderRadius: '9cqmin',
  '&[data-right=true]': { bg: 'green.soft', borderColor: 'green.solid' },
})
const name = css({ fontSize: 'clamp(11px, 14cqmin, 28px)', fontWeight: 'extrabold', truncate: true })
const badge = css({ position: 'absolute', top: '-3cqmin', right: '-3cqmin', animation: 'pop 400ms' })

interface Tile extends Work {
  seat?: Seat
}

interface AbacusGridProps {
  tiles: readonly Tile[]
  rods: number
  onOpen?: (playerId: string) => void
}

/** How many to a row make the largest cells. */
function bestColumns(count: number, space: number, shape: number): number {
  const sizes = Array.from({ length: count }, (_, index) =>
    Math.min(space / (index + 1) / shape, 1 / Math.ceil(count / (index + 1))),
  )
  return Math.max(0, sizes.indexOf(Math.max(...sizes))) + 1
}

/** Many abacuses at once. One that has a seat shows its pupil's name, and opens when touched. */
export function AbacusGrid({ tiles, rods, onOpen }: AbacusGridProps): ReactNode {
  const shape = Math.max(0.75, 0.1 + rods * 0.23)
  const columns = {
    wide: bestColumns(tiles.length, SPACE.wide, shape),
    upright: bestColumns(tiles.length, SPACE.upright, shape),
  }
  return (
    <FitGrid
      // The label names the cells for the host's pointer too, and the wall's are in another order.
      label={onOpen ? t('Abacuses') : t('Shuffled abacuses')}
      items={tiles}
      columns={columns}
      shape={{ narrowest: shape * 0.8, widest: shape * 1.4 }}
    >
      {({ value, isRight, seat }, _index, tabIndex) => {
        const isAway = seat?.status === 'away'
        const face = (
          <>
            <Abacus value={value} columns={rods} animated />
            {isRight && (
              <Picture name="check-mark-button" label={t('right')} size="28cqmin" className={badge} />
            )}
            {isAway && !isRight && <Picture name="zzz" size="28cqmin" className={badge} />}
          </>
        )
        if (!seat) {
          return (
            <div data-right={isRight} className={card}>
              {face}
            </div>
          )
        }
        return (
          <button
            type="button"
            tabIndex={tabIndex}
            aria-label={`${seat.name}: ${value}${isRight ? `, ${t('right')}` : ''}${isAway ? `, ${t('away')}` : ''}`}
            data-right={isRight}
            className={cx(card, css({ cursor: 'pointer' }))}
            onClick={() => onOpen?.(seat.playerId)}
          >
            {face}
            <bdi className={name}>{seat.name}</bdi>
          </button>
        )
      }}
    </FitGrid>
  )
}
