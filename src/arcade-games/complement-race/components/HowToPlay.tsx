import type { ReactNode } from 'react'
import { css, cx, HowTo, HowToStep, Picture, t } from 'abacade/sdk'
import type { Passenger, Sum } from '../types'
import { Kart } from './Kart'
import { paintwork } from './paint'
import { RollingStock } from './RollingStock'
import { Dots, SumLine } from './SumLine'

const EXAMPLE: Sum = { target: 10, given: 7 }
const RIDER: Passenger = { who: 0, from: 0, to: 1, isUrgent: false, car: 0 }

const steps = css({
  gridTemplateColumns: { base: '1fr', sm: '1fr 1fr' },
  fontWeight: 'inherit',
  lineHeight: 'snug',
  '& > li': { p: '2', bg: 'sunken', borderRadius: 'control' },
  '& > li > div': { gap: '3', h: '24' },
})
const key = css({
  px: '4',
  bg: 'card',
  border: '2px solid {colors.tint.solid}',
  borderRadius: 'control',
  boxShadow: '0 4px 0 {colors.tint.edge}',
  fontSize: '4xl',
  fontWeight: 'black',
})

const asking = (
  <div className={css({ display: 'grid', gap: '2', fontSize: 'sm' })}>
    <div className={css({ fontSize: '4xl' })}>
      <SumLine sum={EXAMPLE} display="number" isSolved={false} />
    </div>
    <Dots sum={EXAMPLE} />
  </div>
)
const tapping = (
  <div dir="ltr" className={css({ display: 'flex', alignItems: 'center' })}>
    <span className={key}>3</span>
    <Picture name="backhand-index-pointing-left" size={48} />
  </div>
)
const driving = (
  <div dir="ltr" className={css({ display: 'flex', alignItems: 'center' })}>
    <div data-tint="red" className={cx(paintwork, css({ w: '24', ms: '6' }))}>
      <Kart face="fox" isBoosting />
    </div>
    <Picture name="chequered-flag" size={48} />
  </div>
)
const steaming = (
  <div dir="ltr" className={css({ position: 'absolute', left: '45%', bottom: '2', fontSize: '9px' })}>
    <RollingStock driver={{ avatar: 'panda', color: 'blue' }} cars={1} aboard={[RIDER]} />
  </div>
)

export function HowToPlay(): ReactNode {
  return (
    <HowTo layout="tiles" className={steps}>
      <HowToStep art={asking}>{t('Find the number that is missing.')}</HowToStep>
      <HowToStep art={tapping}>{t('Tap it, or press its key.')}</HowToStep>
      <HowToStep art={driving}>{t('Each right answer moves you on.')}</HowToStep>
      <HowToStep art={steaming}>
        {t('On the train it makes steam. Take everybody to their station!')}
      </HowToStep>
    </HowTo>
  )
}
