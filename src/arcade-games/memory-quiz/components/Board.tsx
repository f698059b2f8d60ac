import type { ReactNode } from 'react'
import { column, css, cx, Picture, PlayerBar, t } from 'abacade/sdk'
import { useMemoryQuiz } from '../Provider'
import { sideOf } from '../sides'
import type { SideView, View } from '../types'
import { Flashes } from './Flashes'
import { Recall } from './Recall'

const board = cx(column(), css({ gap: '1.8cqmin' }))
const tally = css({ '& img': { verticalAlign: '-0.15em' } })

function Tally({ side, view }: { side: SideView; view: View }): ReactNode {
  if (view.phase === 'display') return side.status === 'ready' ? t('ready') : t('looking')
  return (
    <span className={tally}>
      <Picture name="high-voltage" size="1em" label={view.isRace ? t('Points') : t('Found')} />
      {view.isRace ? side.score : side.finds}{' '}
      {side.status === 'done'
        ? t('done')
        : view.isRace && (
            <>
              <Picture name="red-heart" size="1em" label={t('Lives')} /> {side.lives}
            </>
          )}
    </span>
  )
}

export function Board(): ReactNode {
  const { view } = useMemoryQuiz()
  return (
    <div className={board}>
      <PlayerBar
        current={[]}
        detail={({ playerId }) => {
          const side = sideOf(view.sides, playerId)
          return side && <Tally side={side} view={view} />
        }}
      />
      {view.phase === 'display' ? <Flashes /> : <Recall />}
    </div>
  )
}
