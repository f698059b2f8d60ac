import type { ReactNode } from 'react'
import { Abacus, css, HowTo, HowToStep, Picture, t } from 'abacade/sdk'
import { Card } from './Card'

const steps = css({
  gridTemplateColumns: 'repeat(3, 1fr)',
  fontSize: { base: 'sm', md: 'md' },
  '& > li > div': { gap: '1', h: '112px', mb: '2', bg: '#2B3178', borderRadius: 'control' },
})
const card = css({ w: '60px', h: '86px', containerType: 'size' })
const key = css({
  px: '2.5',
  py: '1',
  bg: 'card',
  borderRadius: 'lg',
  boxShadow: '0 3px 0 #FFD23F',
  fontSize: '2xl',
  fontWeight: 'black',
})

const flashing = (
  <>
    <Picture name="eyes" size={26} />
    <div className={card}>
      <Abacus value={27} />
    </div>
  </>
)
const typing = [2, 7].map((digit) => (
  <span key={digit} className={key}>
    {digit}
  </span>
))
const turnedUp = (): ReactNode => (
  <div className={card}>
    <Card value={27} columns={2} finders={[{ name: t('You'), avatar: 'fox', color: 'green' }]} />
  </div>
)

export function HowToPlay(): ReactNode {
  return (
    <HowTo layout="tiles" className={steps}>
      <HowToStep art={flashing}>{t('Read each abacus as it flashes by.')}</HowToStep>
      <HowToStep art={typing}>{t('Type what you saw, in any order.')}</HowToStep>
      <HowToStep art={turnedUp()}>{t('Right? The card turns up! Wrong costs a life.')}</HowToStep>
    </HowTo>
  )
}
