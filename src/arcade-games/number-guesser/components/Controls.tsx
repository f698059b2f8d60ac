import type { ReactNode } from 'react'
import { Button, css, NumberEntry, t } from 'abacade/sdk'
import { useNumberGuesser } from '../Provider'

const beside = css({ px: '0.6em', fontSize: '0.9em' })
const onward = css({ alignSelf: 'center', minH: '2.6em', fontSize: 'clamp(20px, 3.6cqmin, 36px)' })

/** The pad on which this device hides a number or guesses one, and the way on to the next round. */
export function Controls(): ReactNode {
  const { view, config, mover, isShared, isOver, isSending, hide, pickForMe, guess, nextRound } =
    useNumberGuesser()
  const { phase, secret } = view
  if (phase === 'roundOver') {
    return (
      !isOver && (
        <Button
          look="solid"
          size="large"
          icon="play"
          className={onward}
          disabled={isSending}
          onClick={nextRound}
        >
          {t('Next round')}
        </Button>
      )
    )
  }
  const isChoosing = phase === 'choosing'
  const waiting = secret === null ? t('Wait for your turn') : t('Your secret is {secret}', { secret })
  return (
    <NumberEntry
      // A half-typed secret must not be left in the box for whoever is next.
      key={`${phase} ${mover?.playerId}`}
      length={String(config.maxNumber).length}
      placeholder={
        mover
          ? t('Type {minNumber} to {maxNumber}', { minNumber: config.minNumber, maxNumber: config.maxNumber })
          : waiting
      }
      masked={isChoosing && isShared}
      disabled={!mover}
      onSend={isChoosing ? hide : guess}
    >
      {isChoosing && mover && (
        <Button
          picture="game-die"
          data-spot="pick for me"
          className={beside}
          disabled={isSending}
          onClick={pickForMe}
        >
          {t('Pick for me')}
        </Button>
      )}
    </NumberEntry>
  )
}
