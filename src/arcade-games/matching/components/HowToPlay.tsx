import type { ReactNode } from 'react'
import { css, HowTo, HowToStep, Picture, t } from 'abacade/sdk'
import type { Face } from '../types'
import { CardBack } from './CardBack'
import { CardFront } from './CardFront'

const SEVENS: [Face, Face] = [
  { kind: 'abacus', value: 7 },
  { kind: 'numeral', value: 7 },
]
const FRIENDS: [Face, Face] = [
  { kind: 'complement', value: 3, target: 10 },
  { kind: 'complement', value: 7, target: 10 },
]

const hand = css({ position: 'relative', display: 'flex', gap: '2' })
const card = css({ position: 'relative', w: '66px', h: '84px', containerType: 'size' })
const mark = css({ position: 'absolute', bottom: '-12px', left: 'calc(50% - 13px)' })

/** Two cards, face down unless they are given a pair to show. */
function Pair({ faces }: { faces?: [Face, Face] }): ReactNode {
  return (
    <div className={hand}>
      {(faces ?? [null, null]).map((face, index) => (
        <span key={index} className={card}>
          {face ? <CardFront face={face} columns={2} /> : <CardBack />}
        </span>
      ))}
      <Picture name={faces ? 'check-mark-button' : 'backhand-index-pointing-up'} size={26} className={mark} />
    </div>
  )
}

export function HowToPlay(): ReactNode {
  return (
    <HowTo layout="columns">
      <HowToStep art={<Pair />}>{t('Turn over two cards. Find a pair and you go again.')}</HowToStep>
      <HowToStep art={<Pair faces={SEVENS} />}>
        {t('Count the beads at the bar: 5 above it, 1 each below.')}
      </HowToStep>
      <HowToStep art={<Pair faces={FRIENDS} />}>
        {t('Or find two numbers that make 5 or 10 together.')}
      </HowToStep>
    </HowTo>
  )
}
