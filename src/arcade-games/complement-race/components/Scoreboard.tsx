'use client'
import { useState, type ReactNode } from 'react'
import { Button, Confirm, css, Picture, PlayerBar, useArcadeSession } from 'abacade/sdk'
import { scoreOf } from '../result'
import type { Racer } from '../types'
import { validator } from '../Validator'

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
  const { state, isHost, phase, sendMove } = useArcadeSession(validator)
  const [isFinishing, setFinishing] = useState(false)
  const tally = ({ playerId }: { playerId: string }): ReactNode => {
    const racer = state.racers[playerId]
    return racer && <Tally racer={racer} />
  }
  return (
    <div className={board}>
      <PlayerBar current={[]} detail={tally} />
      {isHost && (
        <Button
          size="small"

          disabled={phase !== 'playing'}
          onClick={() => setFinishing(true)}
        >
          Finish
        </Button>
      )}
      {isFinishing && (
        <Confirm
          title="Finish the race now?"
          action="Finish now"
          onClose={() => setFinishing(false)}
          onConfirm={() => void sendMove({ type: 'FINISH', data: {} })}
        >
          Everybody keeps the place that they are in.
        </Confirm>
      )}
    </div>
  )
}
