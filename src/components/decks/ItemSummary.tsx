import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { chip } from '@styled/recipes'
import { Words } from '@/components/questions/Words'
import { Icon } from '@/components/ui/Icon'
import { note } from '@/components/ui/layout'
import { choicesOf, letterAt } from '@/lib/decks/choices'
import { flawOf, hasChoices, pictureAddress, type DeckFile, type DeckItem } from '@/lib/decks/deck'
import { t, worded } from '@/lib/language/words'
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
  /** In base64, those that are not stored yet. */
  unstored?: DeckFile['pictures']
}

/** A question at a glance. It is all phrasing content, so that it can be a button's. */
export function ItemSummary({ number, item, unstored }: ItemSummaryProps): ReactNode {
  const flaw = flawOf(item)
  const isOrdered = hasChoices(item) && item.keepsOrder
  const { kind } = item
  const isPoll = kind === 'poll'
  const isTyped = kind === 'typed' || kind === 'card'
  const choices = choicesOf(item).filter(({ isRight }) => isRight || isPoll || hasChoices(item))
  // A browser tells a picture's type by its content.
  const addressOf = (id: string): string =>
    unstored?.[id] ? `data:image/png;base64,${unstored[id]}` : pictureAddress(id)
  return (
    <>
      <span className={css({ minW: '6', color: 'muted', fontWeight: 'black' })}>{number}</span>
      <span className={words}>
        <span dir="auto" className={prompt}>
          <Words text={item.prompt} />
        </span>
        {choices.map(
          ({ text, isRight, picture }, index) =>
            text.trim() && (
              <span
                key={index}
                data-tint={isRight && !isPoll ? 'green' : undefined}
                className={isRight && !isPoll ? answer : wrongChoice}
              >
                {isRight && !isPoll && <Icon name="check" size="1em" />}
                {!isPoll && (
                  <span className={css({ srOnly: true })}>
                    {isRight ? `${t('Right:')} ` : `${t('Wrong:')} `}
                  </span>
                )}
                {isOrdered && `${letterAt(index)}. `}
                {kind === 'order' && `${index + 1}. `}
                {picture && (
                  <img
                    src={addressOf(picture)}
                    alt=""
                    className={css({ boxSize: '8', objectFit: 'contain' })}
                  />
                )}
                <bdi>
                  <Words text={kind === 'match' ? `${item.stems?.[index] ?? ''} → ${text}` : text} />
                </bdi>
              </span>
            ),
        )}
        {item.explanation && (
          <span dir="auto" className={cx(note, css({ w: 'full' }))}>
            <Words text={item.explanation} />
          </span>
        )}
        {flaw && (
          <span data-tint="gold" className={answer}>
            {t('Unfinished. {flaw}', { flaw: worded(flaw) })}
          </span>
        )}
      </span>
      <span className={cx(note, css({ display: 'grid', justifyItems: 'end', flexShrink: 0 }))}>
        <span>{worded(KINDS[item.kind].name)}</span>
        {isOrdered && <span>{t('In order')}</span>}
        {isTyped && item.capitalsCount && <span>{t('Capitals count')}</span>}
        {(kind === 'number' || (isTyped && item.byValue)) && item.tolerance && (
          <span>± {item.tolerance}</span>
        )}
        {kind === 'number' && item.unit && <span>{t('In {unit}', { unit: item.unit })}</span>}
        {kind === 'number' && item.form && <span>{t('Simplest form')}</span>}
        {item.seconds && <span>{t('{count} s // seconds', { count: item.seconds })}</span>}
        {item.picture && (
          <img
            src={addressOf(item.picture)}
            alt={t('Its picture')}
            className={css({ boxSize: '12', objectFit: 'contain' })}
          />
        )}
      </span>
    </>
  )
}
