import type { ReactNode } from 'react'
import { Avatar, Button, css, useArcadeSession, useGameMode } from 'abacade/sdk'
import { isFull } from '../row'
import { validator } from '../Validator'

const bar = css({
  gridArea: 'actions',
  display: 'flex',
  alignItems: 'center',
  justifyContent: 'center',
  gap: '2cqmin',
  py: '1',
})
const action = css({
  flexShrink: 1,
  gap: '0.3em',
  minH: 'max(44px, 2.4em)',
  px: '0.7em',
  fontSize: 'clamp(14px, 2.9cqmin, 26px)',
  lineHeight: 'none',
  '&[aria-pressed=true]': { bg: 'tint.soft', borderColor: 'tint.solid' },
  '&[data-ready]': { animation: 'bob 600ms 3' },
})

interface ActionsProps {
  isSqueezing: boolean
  onSqueeze(isSqueezing: boolean): void
}

export function Actions({ isSqueezing, onSqueeze }: ActionsProps): ReactNode {
  const { state, config, turn, mySeats, mover, isSending, sendMove } = useArcadeSession(validator)
  const mySorters = mySeats.filter(({ playerId }) => turn.includes(playerId))
  const checker = mySorters.find(({ playerId }) => !state.checkedBy.includes(playerId))
  const canCheck = mover !== undefined && checker !== undefined && isFull(state.row)
  const named = mySorters.length > 1 ? checker : undefined
  if (useGameMode() === 'projector') return null
  return (
    <div className={bar}>
      {config.showNumbers && (
        <Button
          picture="input-numbers"
          data-spot="Show numbers"
          className={action}
          disabled={!mover || state.numbersShown}
          onClick={() => sendMove({ type: 'SHOW_NUMBERS', data: {} })}
        >
          Show numbers
        </Button>
      )}
      <Button
        picture={isSqueezing ? 'check-mark-button' : 'left-right-arrow'}
        title="Cards move along to make room, instead of swapping"
        aria-pressed={isSqueezing}
        data-spot="Squeeze in"
        className={action}
        disabled={!mover}
        onClick={() => onSqueeze(!isSqueezing)}
      >
        Squeeze in
      </Button>
      <Button
        look="solid"
        icon="check"
        aria-label={named && `Check for ${named.name}`}
        // A Check that overtook the answer to this device's own move would be refused as late.
        aria-disabled={isSending || undefined}
        data-spot="Check"
        data-ready={canCheck || undefined}
        className={action}
        disabled={!canCheck}
        onClick={() => isSending || sendMove({ type: 'CHECK', playerId: checker?.playerId, data: {} })}
      >
        Check
        {named && <Avatar looks={named} size="1.8em" />}
      </Button>
    </div>
  )
}
