'use client'
import { useState, type ReactNode } from 'react'
import { Button, Confirm, css, Picture, PlayerBar, t } from 'abacade/sdk'
import { useRace } from '../Provider'
import { scoreOf } from '../result'
import type { Racer } from '../types'

const board = css({
  display: 'grid',
  gridTemplateColumns: 'minmax(0, 1fr) auto',
  alignItems: 'end',
  gap: '1.5',
})
const roomy = css({ '@container (max-width: 640px)': { srOnly: true } })

function Tally({ racer }: { racer: Racer }): ReactNode {
  return (
    <>
      <Picture
        name={racer.train ? 'ticket' : 'triangular-flag'}
        size="1.1em"
        label={racer.train ? t('Delivery points') : t('Steps')}
      />
      <b> {scoreOf(racer)} </b>
      {racer.status === 'out' ? (
        t('out')
      ) : (
        <>
          <Picture name="fire" size="1.1em" label={t('Streak')} />
          {racer.streak}
        </>
      )}
      <span className={roomy}>
        {' '}
        <Picture name="star" size="1.1em" label={t('Points')} /> {racer.points}
      </span>
    </>
  )
}

export function Scoreboard(): ReactNode {
  const { view, isHost, isOver, finish } = useRace()
  const [isFinishing, setFinishing] = useState(false)
  const tally = ({ playerId }: { playerId: string }): ReactNode => {
    const racer = view.racers[playerId]
    return racer && <Tally racer={racer} />
  }
  return (
    <div className={board}>
      <PlayerBar current={[]} detail={tally} />
      {isHost && (
        <Button size="small" disabled={isOver} onClick={() => setFinishing(true)}>
          {t('Finish')}
        </Button>
      )}
      {isFinishing && (
        <Confirm
          title={t('Finish the race now?')}
          action={t('Finish now')}
          onClose={() => setFinishing(false)}
          onConfirm={finish}
        >
          {t('Everybody keeps the place that they are in.')}
        </Confirm>
      )}
    </div>
  )
}
