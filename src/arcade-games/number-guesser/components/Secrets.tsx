import type { ReactNode } from 'react'
import { Avatar, css, seatOf, useArcadeSession } from 'abacade/sdk'
import { validator } from '../Validator'
import { inGuesses } from './wording'

const shelf = css({ display: 'flex', flexWrap: 'wrap', justifyContent: 'center', gap: '0.5em' })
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
  const { state, seats } = useArcadeSession(validator)
  const last = state.rounds.at(-1)
  if (!last) return null
  return (
    <>
      <h2 className={css({ fontSize: '1.2em', fontWeight: 'black' })}>The last secret was {last.secret}</h2>
      <div role="group" aria-label="The secret numbers" className={shelf}>
        {state.rounds.map(({ secret, finder, guesses }, index) => {
          const seat = seatOf(seats, finder)
          return (
            <p key={index} data-tint={seat?.color} className={plaque}>
              <b className={figure}>
                {seat && <Avatar looks={seat} size="1.1em" />}
                {secret}
              </b>
              {seat && <span className={css({ srOnly: true })}>found by {seat.name} after</span>}
              {seat ? inGuesses(guesses) : 'not found'}
            </p>
          )
        })}
      </div>
    </>
  )
}
