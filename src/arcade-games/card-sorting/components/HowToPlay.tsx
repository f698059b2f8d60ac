import type { ReactNode } from 'react'
import { css, Picture, type PictureName } from 'abacade/sdk'
import { CardFace } from './CardFace'

interface Lesson {
  /** Null is an empty slot. */
  cards: (number | null)[]
  /** Under each card. */
  signs: (PictureName | null)[]
  showsNumbers?: true
  words: string
}

const LESSONS: Lesson[] = [
  {
    cards: [3, 21, 60],
    signs: ['seedling', 'herb', 'deciduous-tree'],
    showsNumbers: true,
    words: 'Read the left rod first: it counts tens. A bead above the bar is 5.',
  },
  {
    cards: [3, null, 60],
    signs: [null, 'backhand-index-pointing-up', null],
    words: 'Drag a card to a slot, or tap the card and then the slot.',
  },
  {
    cards: [3, 21, 60],
    signs: ['check-mark-button', 'check-mark-button', 'check-mark-button'],
    words: 'Swap cards, or squeeze one in between. Smallest to largest? Press Check!',
  },
]

const lessons = css({ display: 'flex', flexWrap: 'wrap', gap: '4', fontWeight: 'bold', lineHeight: 'tight' })
const lesson = css({ display: 'flex', alignItems: 'center', gap: '3', flex: '1 1 17rem' })
const lawn = css({ display: 'flex', gap: '1.5', p: '2', pb: '1', bg: 'green.soft', borderRadius: 'control' })
const slot = css({ display: 'grid', gridTemplate: '74px 24px / 40px', gap: '1', justifyItems: 'center' })
const empty = css({ boxSize: 'full', border: '2px dashed {colors.green.solid}', borderRadius: 'md' })

export function HowToPlay(): ReactNode {
  return (
    <ol className={lessons}>
      {LESSONS.map(({ cards, signs, showsNumbers = false, words }) => (
        <li key={words} className={lesson}>
          <div aria-hidden className={lawn}>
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
          {words}
        </li>
      ))}
    </ol>
  )
}
