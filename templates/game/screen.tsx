import type { ReactNode } from 'react'
import { Button, PlayerBar, Prompt, t, useArcadeSession } from 'abacade/sdk'
import { validator } from './rules'
import './screen.css'

export default function Screen(): ReactNode {
  const { state, mover, sendMove } = useArcadeSession(validator)
  return (
    <div className="table">
      <PlayerBar detail={({ playerId }) => state.scores[playerId]} />
      <p className="die">{state.die || '?'}</p>
      <Prompt role="status">{t('In the pot: {pot}', { pot: state.pot })}</Prompt>
      <div className="moves">
        <Button
          look="solid"
          size="large"
          disabled={!mover}
          onClick={() => sendMove({ type: 'ROLL', data: {} })}
        >
          {t('Roll')}
        </Button>
        <Button size="large" disabled={!mover} onClick={() => sendMove({ type: 'KEEP', data: {} })}>
          {t('Keep')}
        </Button>
      </div>
    </div>
  )
}
