import { useCallback, useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { PlayerBar, useArcadeSession } from '@/lib/arcade/game-sdk'
import { validator } from '../Validator'
import { Actions } from './Actions'
import { Garden } from './Garden'
import { layOut, type Size } from './layout'
import { Prompt } from './Prompt'
import { useSounds } from './use-sounds'

const board = css({ display: 'flex', flexDirection: 'column', gap: '0.6cqmin', flex: '1', minH: '0' })
// It reaches into the stage's margin, where a narrow phone finds the 44 px for each of eight slots.
const space = css({ position: 'relative', flex: '1', minH: '0', mx: '-1' })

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
        <PlayerBar
          current={state.checkedBy}
          detail={({ playerId }) => (state.checkedBy.includes(playerId) ? 'checked' : 'sorting')}
        />
      )}
      <Prompt />
      <div ref={measure} className={space}>
        {size && <Garden layout={layOut(size, state.row.length)} isSqueezing={isSqueezing} />}
      </div>
      <Actions isSqueezing={isSqueezing} onSqueeze={setSqueezing} />
    </div>
  )
}
