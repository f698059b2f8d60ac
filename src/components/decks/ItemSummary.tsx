import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { chip } from '@styled/recipes'
import { Icon } from '@/components/ui/Icon'
import { note } from '@/components/ui/layout'
import { choicesOf, letterAt } from '@/lib/decks/choices'
import { flawOf, hasChoices, pictureAddress, type DeckItem } from '@/lib/decks/deck'
import { KINDS } from './wording'

export const itemFrame = css({ bg: 'card', border: '2px solid {colors.line}', borderRadius: 'control' })
export const itemRow = css({
  display: 'flex',
  alignItems: 'start',
  gap: '3',
  w: 'full',
  p: '3',
  textAlign: 'start',
})

const words = css({
  display: 'flex',
  flexWrap: 'wrap',
  gap: '1.5',
  flex: '1',
  minW: '0',
  overflowWrap: 'anywhere',
})
const prompt = css({ w: 'full', fontWeight: 'extrabold', whiteSpace: 'pre-line' })
const answer = cx(chip(), css({ whiteSpace: 'normal', borderRadius: 'control' }))
const wrongChoice = cx(answer, css({ bg: 'sunken', color: 'muted' }))

interface ItemSummaryProps {
  number: number
  item: DeckItem
  /** In base64, for a picture that is not stored yet. */
  unstored?: string
}

/** A question at a glance. It is all phrasing content, so that it can be a button's. */
export function ItemSummary({ number, item, unstored }: ItemSummaryProps): ReactNode {
  const flaw = flawOf(item)
  const isOrdered = hasChoices(item) && item.keepsOrder
  const choices = choicesOf(item).filter(({ text, isRight }) => text.trim() && (isRight || hasChoices(item)))
  return (
    <>
      <span className={css({ minW: '6', color: 'muted', fontWeight: 'black' })}>{number}</span>
      <span className={words}>
        <span dir="auto" className={prompt}>
          {item.prompt}
        </span>
        {choices.map(({ text, isRight }, index) => (
          <span
            key={index}
            data-tint={isRight ? 'green' : undefined}
            className={isRight ? answer : wrongChoice}
          >
            {isRight && <Icon name="check" size="1em" />}
            <span className={css({ srOnly: true })}>{isRight ? 'Right: ' : 'Wrong: '}</span>
            {isOrdered && `${letterAt(index)}. `}
            <bdi>{text}</bdi>
          </span>
        ))}
        {flaw && (
          <span data-tint="gold" className={answer}>
            Unfinished. {flaw}
          </span>
        )}
      </span>
      <span className={cx(note, css({ display: 'grid', justifyItems: 'end', flexShrink: 0 }))}>
        <span>{KINDS[item.kind].name}</span>
        {isOrdered && <span>In order</span>}
        {!hasChoices(item) && item.capitalsCount && <span>Capitals count</span>}
        {!hasChoices(item) && item.byValue && item.tolerance && <span>± {item.tolerance}</span>}
        {item.seconds && <span>{item.seconds} s</span>}
        {item.picture && (
          <img
            // A browser tells a picture's type by its content.
            src={unstored ? `data:image/png;base64,${unstored}` : pictureAddress(item.picture)}
            alt="Its picture"
            className={css({ boxSize: '12', objectFit: 'contain' })}
          />
        )}
      </span>
    </>
  )
}
