import { useCallback, useState, type ReactNode } from 'react'
import { css, PlayerBar, useArcadeSession } from 'abacade/sdk'
import { validator } from '../Validator'
import { Actions } from './Actions'
import { Garden } from './Garden'
import { layOut, type Size } from './layout'
import { Prompt } from './Status'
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
  const { state, config, seats } = useArcadeSession(validator)
  const [size, setSize] = useState<Size | null>(null)
  const [isSqueezing, setSqueezing] = useState(false)
  useSounds(state)
  const measure = useCallback((element: HTMLDivElement) => {
    const observer = new ResizeObserver(() =>
      setSize({ width: element.clientWidth, height: element.clientHeight }),
    )
    observer.observe(element)
    return () => observer.disconnect()
  }, [])
  return (
    <div className={board}>
      {config.gameMode === 'collaborative' && seats.length > 1 && (
        <div className={css({ gridArea: 'players', minW: '0' })}>
          {' '}
          <PlayerBar
            current={state.checkedBy}
            detail={({ playerId }) => (state.checkedBy.includes(playerId) ? 'checked' : 'sorting')}
          />
        </div>
      )}
      <Prompt />
      <div ref={measure} className={space}>
        {size && <Garden layout={layOut(size, state.row.length)} isSqueezing={isSqueezing} />}
      </div>
      <Actions isSqueezing={isSqueezing} onSqueeze={setSqueezing} />
    </div>
  )
}
