import type { ReactNode } from 'react'
import { css, useArcadeSession } from 'abacade/sdk'
import { validator } from '../Validator'
import { DealtCard } from './DealtCard'

const spread = css({
  display: 'flex',
  flexWrap: 'wrap',
  justifyContent: 'center',
  gap: '0.55em',
  py: '0.5em',
})
const place = css({ w: '4.4em', h: '6em', containerType: 'size' })

/** Every card in the order that it was shown, with who found it. */
export function Reveal(): ReactNode {
  const { state } = useArcadeSession(validator)
  if (state.phase !== 'over') return null
  return (
    <div role="group" aria-label="The cards" className={spread}>
      {state.cards.map((card, index) => (
        <div key={index} className={place}>
          <DealtCard {...card} />
        </div>
      ))}
    </div>
  )
}
