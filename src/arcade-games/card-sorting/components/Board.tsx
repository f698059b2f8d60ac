import { useMemo, type ReactNode } from 'react'
import { css, PlayerBar, t, useSize } from 'abacade/sdk'
import { useSorting } from '../Provider'
import { Actions } from './Actions'
import { Garden } from './Garden'
import { layOut } from './layout'
import { Status } from './Status'
import { useSounds } from './use-sounds'

const board = css({
  display: 'grid',
  gridTemplate: '"players" auto "prompt" auto "garden" minmax(0, 1fr) "actions" auto / minmax(0, 1fr)',
  gap: '0.6cqmin',
  flex: '1',
  minH: '0',
  // On a phone on its side, one line holds all but the cards.
  '@container (orientation: landscape) and (max-height: 400px)': {
    gridTemplate:
      '"players prompt actions" auto "garden garden garden" minmax(0, 1fr) / minmax(0, auto) minmax(3em, 1fr) max-content',
  },
})
// It reaches into the stage's margin, where a narrow phone finds the 44 px for each of eight slots.
const space = css({ gridArea: 'garden', position: 'relative', mx: '-1' })

export function Board(): ReactNode {
  const { view, config, seats } = useSorting()
  const [size, measure] = useSize()
  const count = view.row.length
  const layout = useMemo(() => size && layOut(size, count), [size, count])
  useSounds(view)
  return (
    <div className={board}>
      {config.gameMode === 'collaborative' && seats.length > 1 && (
        <div className={css({ gridArea: 'players', minW: '0' })}>
          <PlayerBar
            current={view.checkedBy}
            detail={({ playerId }) =>
              view.checkedBy.includes(playerId)
                ? t('checked // has checked the order')
                : t('sorting // is putting cards in order')
            }
          />
        </div>
      )}
      <Status />
      <div ref={measure} dir="ltr" className={space}>
        {layout && <Garden layout={layout} />}
      </div>
      <Actions />
    </div>
  )
}
