import type { ReactNode } from 'react'
import { css, HowTo, HowToStep, Picture, t, type PictureName } from 'abacade/sdk'
import { CardFace } from './CardFace'

const ROW = [3, 21, 60]
const PLANTS: PictureName[] = ['seedling', 'herb', 'deciduous-tree']
const TICKS = ROW.map((): PictureName => 'check-mark-button')

const lawn = css({ display: 'flex', gap: '1.5', p: '2', pb: '1', bg: 'green.soft', borderRadius: 'control' })
const slot = css({ display: 'grid', gridTemplate: '74px 24px / 40px', gap: '1', justifyItems: 'center' })
const empty = css({ boxSize: 'full', border: '2px dashed {colors.green.solid}', borderRadius: 'md' })

interface LawnProps {
  /** Null is an empty slot. */
  cards: (number | null)[]
  /** Under each card. */
  signs: (PictureName | null)[]
  showsNumbers?: boolean
}

function Lawn({ cards, signs, showsNumbers = false }: LawnProps): ReactNode {
  return (
    <div dir="ltr" className={lawn}>
      {cards.map((value, index) => (
        <span key={index} className={slot}>
          {value === null ? (
            <span className={empty} />
          ) : (
            <CardFace value={value} showsNumber={showsNumbers} />
          )}
          {signs[index] && <Picture name={signs[index]} size={24} />}
        </span>
      ))}
    </div>
  )
}

export function HowToPlay(): ReactNode {
  return (
    <HowTo layout="columns">
      <HowToStep art={<Lawn cards={ROW} signs={PLANTS} showsNumbers />}>
        {t('Read the left rod first: it counts tens. A bead above the bar is 5.')}
      </HowToStep>
      <HowToStep art={<Lawn cards={[3, null, 60]} signs={[null, 'backhand-index-pointing-up', null]} />}>
        {t('Drag a card to a slot, or tap the card and then the slot.')}
      </HowToStep>
      <HowToStep art={<Lawn cards={ROW} signs={TICKS} />}>
        {t('Swap cards, or squeeze one in between. Smallest to largest? Press Check!')}
      </HowToStep>
    </HowTo>
  )
}
