import type { ReactNode } from 'react'
import { Avatar, css, cx, seatOf, shelf, t } from 'abacade/sdk'
import { useNumberGuesser } from '../Provider'
import { inGuesses } from './wording'

const plaques = cx(shelf(), css({ gap: '0.5em' }))
const plaque = css({
  display: 'grid',
  justifyItems: 'center',
  alignContent: 'center',
  minW: '6em',
  p: '0.5em',
  bg: 'tint.soft',
  borderRadius: 'control',
  lineHeight: 'tight',
})
const figure = css({
  display: 'flex',
  alignItems: 'center',
  gap: '0.2em',
  color: 'tint.ink',
  fontSize: '1.7em',
  fontWeight: 'black',
})

/** Each round's secret, and who found it. */
export function Secrets(): ReactNode {
  const { view, seats } = useNumberGuesser()
  const last = view.rounds.at(-1)
  if (!last) return null
  return (
    <>
      <h2 className={css({ fontSize: '1.2em', fontWeight: 'black' })}>
        {t('The last secret was {secret}', { secret: last.secret })}
      </h2>
      <div role="group" aria-label={t('The secret numbers')} className={plaques}>
        {view.rounds.map(({ secret, finder, guesses }, index) => {
          const seat = seatOf(seats, finder)
          return (
            <p key={index} data-tint={seat?.color} className={plaque}>
              <b className={figure}>
                {seat && <Avatar looks={seat} size="1.1em" />}
                {secret}
              </b>
              {seat && (
                <span className={css({ srOnly: true })}>
                  {t('found by {name} after', { name: seat.name })}
                </span>
              )}
              {seat ? inGuesses(guesses) : t('not found')}
            </p>
          )
        })}
      </div>
    </>
  )
}
