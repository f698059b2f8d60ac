import type { ReactNode } from 'react'
import { css, cx, shelf, t } from 'abacade/sdk'
import { useMemoryQuiz } from '../Provider'
import { DealtCard } from './DealtCard'

const spread = cx(shelf(), css({ gap: '0.55em', py: '0.5em' }))
const place = css({ w: '4.4em', h: '6em', containerType: 'size' })

/** Every card in the order that it was shown, with who found it. */
export function Reveal(): ReactNode {
  const { view } = useMemoryQuiz()
  if (view.phase !== 'over') return null
  return (
    <div role="group" aria-label={t('The cards')} className={spread}>
      {view.cards.map((card, index) => (
        <div key={index} className={place}>
          <DealtCard {...card} />
        </div>
      ))}
    </div>
  )
}
