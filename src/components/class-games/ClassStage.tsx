'use client'
import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { centred, column } from '@styled/recipes'
import { Confetti } from '@/components/ui/Confetti'
import { headlineOf, isWinner } from '@/lib/arcade/game/standings'
import { worded } from '@/lib/language/words'
import { HostTools } from './HostTools'
import { Clock, Ending } from './Overlays'
import { PlayerSide, type PlayerSideProps } from './PlayerSide'
import { Introduction } from './Steps'
import { useSharedSession } from './use-shared-session'

const stage = css({
  gap: '1.5',
  '&[data-seated]': { '@container (orientation: landscape)': { flexDirection: 'row', gap: '3' } },
})
const frame = css({
  position: 'relative',
  flex: '1',
  minW: '0',
  minH: '0',
  borderRadius: 'panel',
  overflow: 'hidden',
  containerType: 'size',
  contain: 'strict',
  '[data-seated] > &': {
    flex: 'none',
    h: 'min(50cqw, 27cqh)',
    '@container (min-height: 700px)': { h: 'min(50cqw, 36cqh)' },
    '@container (orientation: landscape)': { w: '52%', h: 'auto!' },
  },
})
const overScene = css({
  position: 'absolute',
  inset: '11cqh 3cqw auto',
  display: 'flex',
  fontSize: 'max(12px, min(2.5cqw, 5cqh))',
})

/** A class game's whole stage. Its child is the game's `Scene`, which fills a projector and tops a player's screen. */
export function ClassStage({ children, ...side }: PlayerSideProps & { children: ReactNode }): ReactNode {
  const { state, seats, mySeats, isHost, result } = useSharedSession()
  const { phase, since, until } = state
  const isSeated = mySeats.length > 0 && state.own !== null
  return (
    <div data-seated={isSeated || undefined} data-class-phase={phase} className={cx(column(), stage)}>
      <div className={frame}>
        {children}
        {result ? <Ending headline={worded(headlineOf(result, seats))} /> : <Clock {...{ phase, until }} />}
        {phase === 'intro' && !isSeated && (
          <div className={overScene}>
            <Introduction steps={side.steps} {...{ since, until }} isWall />
          </div>
        )}
      </div>
      {isSeated ? (
        <PlayerSide {...side} />
      ) : (
        isHost && (
          <div data-tool className={cx(centred(), css({ gap: '2', minH: '12' }))}>
            <HostTools phase={phase} isFolded={false} />
          </div>
        )
      )}
      {result?.players.some(isWinner) && <Confetti />}
    </div>
  )
}
