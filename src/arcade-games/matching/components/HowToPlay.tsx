import type { ReactNode } from 'react'
import { css, Picture } from 'abacade/sdk'
import type { Face } from '../types'
import { CardBack } from './CardBack'
import { CardFront } from './CardFront'

const steps = css({
  display: 'grid',
  gridTemplateColumns: 'repeat(auto-fit, minmax(min(100%, 17rem), 1fr))',
  gap: '5',
  pb: '2',
})
const step = css({ display: 'flex', alignItems: 'center', gap: '3', fontWeight: 'bold', lineHeight: 'tight' })
const hand = css({ position: 'relative', display: 'flex', gap: '2', flexShrink: 0 })
const card = css({ position: 'relative', w: '66px', h: '84px', containerType: 'size' })
const mark = css({ position: 'absolute', bottom: '-12px', left: 'calc(50% - 13px)' })

/** Two cards, face down unless they are given a pair to show. */
function Step({ pair, children }: { pair?: [Face, Face]; children: ReactNode }): ReactNode {
  return (
    <li className={step}>
      <div aria-hidden className={hand}>
        {(pair ?? [null, null]).map((face, index) => (
          <span key={index} className={card}>
            {face ? <CardFront face={face} columns={2} /> : <CardBack />}
          </span>
        ))}
        <Picture
          name={pair ? 'check-mark-button' : 'backhand-index-pointing-up'}
          size={26}
          className={mark}
        />
      </div>
      {children}
    </li>
  )
}

export function HowToPlay(): ReactNode {
  return (
    <ol className={steps}>
      <Step>Turn over two cards. Find a pair and you go again.</Step>
      <Step
        pair={[
          { kind: 'abacus', value: 7 },
          { kind: 'numeral', value: 7 },
        ]}
      >
        Count the beads at the bar: 5 above it, 1 each below.
      </Step>
      <Step
        pair={[
          { kind: 'complement', value: 3, target: 10 },
          { kind: 'complement', value: 7, target: 10 },
        ]}
      >
        Or find two numbers that make 5 or 10 together.
      </Step>
    </ol>
  )
}
