import type { ReactNode } from 'react'
import { css, Picture, PlayerBar, useArcadeSession } from 'abacade/sdk'
import { sideOf } from '../sides'
import type { SideView, View } from '../types'
import { validator } from '../Validator'
import { Flashes } from './Flashes'
import { Recall } from './Recall'

const board = css({ display: 'flex', flexDirection: 'column', gap: '1.8cqmin', flex: '1', minH: '0' })
const tally = css({ '& img': { verticalAlign: '-0.15em' } })

function Tally({ side, view }: { side: SideView; view: View }): ReactNode {
  if (view.phase === 'display') return side.status === 'ready' ? 'ready' : 'looking'
  return (
    <span className={tally}>
      <Picture name="high-voltage" size="1em" label={view.isRace ? 'Points' : 'Found'} />
      {view.isRace ? side.score : side.finds}{' '}
      {side.status === 'done'
        ? 'done'
        : view.isRace && (
            <>
              <Picture name="red-heart" size="1em" label="Lives" /> {side.lives}
            </>
          )}
    </span>
  )
}

export function Board(): ReactNode {
  const { state } = useArcadeSession(validator)
  return (
    <div className={board}>
      <PlayerBar
        current={[]}
        detail={({ playerId }) => {
          const side = sideOf(state.sides, playerId)
          return side && <Tally side={side} view={state} />
        }}
      />
      {state.phase === 'display' ? <Flashes /> : <Recall />}
    </div>
  )
}
