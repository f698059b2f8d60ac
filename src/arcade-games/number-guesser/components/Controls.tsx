import type { ReactNode } from 'react'
import { Button, css, NumberEntry, useArcadeSession } from 'abacade/sdk'
import { validator } from '../Validator'

const beside = css({ px: '0.6em', fontSize: '0.9em' })
const onward = css({ alignSelf: 'center', minH: '2.6em', fontSize: 'clamp(20px, 3.6cqmin, 36px)' })

/** The pad on which this device hides a number or guesses one, and the way on to the next round. */
export function Controls(): ReactNode {
  const { state, config, result, mover, mySeats, sendMove, isSending } = useArcadeSession(validator)
  const { phase, secret } = state
  if (phase === 'roundOver') {
    return (
      !result && (
        <Button
          look="solid"
          size="large"
          icon="play"
          className={onward}
          disabled={isSending}
          onClick={() => sendMove({ type: 'NEXT_ROUND', data: {} })}
        >
          Next round
        </Button>
      )
    )
  }
  const isChoosing = phase === 'choosing'
  const waiting = secret === null ? 'Wait for your turn' : `Your secret is ${secret}`
  return (
    <NumberEntry
      // A half-typed secret must not be left in the box for whoever is next.
      key={`${phase} ${mover?.playerId}`}
      length={String(config.maxNumber).length}
      placeholder={mover ? `Type ${config.minNumber} to ${config.maxNumber}` : waiting}
      masked={isChoosing && mySeats.length > 1}
      disabled={!mover}
      onSend={(number) => sendMove({ type: isChoosing ? 'CHOOSE' : 'GUESS', data: { number } })}
    >
      {isChoosing && mover && (
        <Button
          picture="game-die"
          data-spot="pick for me"
          className={beside}
          disabled={isSending}
          onClick={() => sendMove({ type: 'PICK_FOR_ME', data: {} })}
        >
          Pick for me
        </Button>
      )}
    </NumberEntry>
  )
}
