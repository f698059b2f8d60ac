import type { ReactNode } from 'react'
import { column, css, cx, FitGrid, PlayerBar, seatOf, t } from 'abacade/sdk'
import { useMatching } from '../Provider'
import { pairsFound } from '../table'
import type { Config } from '../types'
import { CardButton } from './CardButton'
import { Status } from './Status'
import { StreakBurst } from './StreakBurst'
import { useSounds } from './use-sounds'

const COLUMNS: Record<Config['pairs'], { wide: number; upright: number }> = {
  6: { wide: 4, upright: 3 },
  8: { wide: 4, upright: 4 },
  12: { wide: 6, upright: 4 },
  15: { wide: 6, upright: 5 },
}
const CARD_SHAPE = { narrowest: 0.72, widest: 1.1 }

const board = cx(column(), css({ position: 'relative', w: 'full' }))

export function Board(): ReactNode {
  const { view, config, stage, seats, current, abacusColumns, canFlip, flip, theirHover, hover } =
    useMatching()
  useSounds()
  return (
    <div className={board}>
      <PlayerBar
        detail={({ playerId }) =>
          t('{count, plural, one {# pair} other {# pairs}}', { count: pairsFound(view, playerId) })
        }
      />
      <Status />
      <FitGrid label={t('Cards')} items={view.cards} columns={COLUMNS[config.pairs]} shape={CARD_SHAPE}>
        {(card, index, tabIndex) => (
          <CardButton
            {...{ card, index, tabIndex, abacusColumns, flip, hover }}
            stage={view.flipped.includes(index) ? stage : undefined}
            canFlip={canFlip(index)}
            finder={seatOf(seats, card.matchedBy)}
            pointing={theirHover === index ? current : undefined}
          />
        )}
      </FitGrid>
      <StreakBurst streak={view.streak} />
    </div>
  )
}
