'use client'
import { useState, type ReactNode } from 'react'
import { Button, Confirm, css, Picture, PlayerBar } from 'abacade/sdk'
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
        label={racer.train ? 'Delivery points' : 'Steps'}
      />
      <b> {scoreOf(racer)} </b>
      {racer.status === 'out' ? (
        'out'
      ) : (
        <>
          <Picture name="fire" size="1.1em" label="Streak" />
          {racer.streak}
        </>
      )}
      <span className={roomy}>
        {' '}
        <Picture name="star" size="1.1em" label="Points" /> {racer.points}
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
          Finish
        </Button>
      )}
      {isFinishing && (
        <Confirm
          title="Finish the race now?"
          action="Finish now"
          onClose={() => setFinishing(false)}
          onConfirm={finish}
        >
          Everybody keeps the place that they are in.
        </Confirm>
      )}
    </div>
  )
}
