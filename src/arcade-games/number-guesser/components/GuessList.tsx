import type { ReactNode } from 'react'
import { Avatar, css, cx, Picture, seatOf, shelf, t, worded } from 'abacade/sdk'
import { useNumberGuesser } from '../Provider'
import { DIRECTIONS, HEATS } from './wording'

const list = css({
  alignContent: 'start',
  gap: '0.3em',
  h: '4.5em',
  '@container (max-height: 340px)': { h: '2.1em' },
  overflowY: 'auto',
  fontSize: 'max(13px, 0.85em)',
})
const chip = css({
  display: 'flex',
  alignItems: 'center',
  gap: '0.25em',
  h: '2.05em',
  px: '0.35em',
  bg: 'card',
  color: 'tint.ink',
  border: '2px solid {colors.tint.solid}',
  borderRadius: 'full',
  whiteSpace: 'nowrap',
  animation: 'pop 300ms',
  '& > b': { color: 'ink', fontSize: '1.15em', fontWeight: 'black' },
})

/** This round's guesses, newest first. */
export function GuessList(): ReactNode {
  const { view, seats } = useNumberGuesser()
  return (
    <ol aria-label={t('Guesses')} tabIndex={0} className={cx(shelf(), list)}>
      {[...view.guesses].reverse().map(({ value, heat, direction, playerId }) => {
        const seat = seatOf(seats, playerId)
        return (
          <li key={value} data-spot={`guess ${value}`} data-tint={HEATS[heat].tint} className={chip}>
            {seat && <Avatar looks={seat} size="1.5em" />}
            <b>{value}</b> <Picture name={HEATS[heat].picture} size="1.2em" />
            {worded(HEATS[heat].word)}
            {direction && (
              <Picture
                name={DIRECTIONS[direction]}
                size="1.2em"
                label={direction === 'higher' ? t('higher') : t('lower')}
              />
            )}
          </li>
        )
      })}
    </ol>
  )
}
