import type { ReactNode } from 'react'
import { Abacus, css, Picture } from 'abacade/sdk'
import { Card } from './Card'

const steps = css({
  display: 'grid',
  gridTemplateColumns: 'repeat(3, 1fr)',
  gap: '3',
  fontSize: { base: 'sm', md: 'md' },
  fontWeight: 'bold',
  lineHeight: 'tight',
  textAlign: 'center',
})
const scene = css({
  display: 'flex',
  alignItems: 'center',
  justifyContent: 'center',
  gap: '1',
  h: '112px',
  mb: '2',
  bg: '#2B3178',
  borderRadius: 'control',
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

export function HowToPlay(): ReactNode {
  return (
    <ol className={steps}>
      <li>
        <div aria-hidden className={scene}>
          <Picture name="eyes" size={26} />
          <div className={card}>
            <Abacus value={27} />
          </div>
        </div>
        Read each abacus as it flashes by.
      </li>
      <li>
        <div aria-hidden className={scene}>
          <span className={key}>2</span>
          <span className={key}>7</span>
        </div>
        Type what you saw, in any order.
      </li>
      <li>
        <div aria-hidden className={scene}>
          <div className={card}>
            <Card value={27} columns={2} finders={[{ name: 'you', avatar: 'fox', color: 'green' }]} />
          </div>
        </div>
        Right? The card turns up! Wrong costs a life.
      </li>
    </ol>
  )
}
