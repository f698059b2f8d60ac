'use client'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { Icon } from '@/components/ui/Icon'
import { letterAt, referenceIn } from '@/lib/decks/choices'
import { t } from '@/lib/language/words'
import type { Asked } from '@/lib/questions/question'
import { shownText } from '@/lib/questions/shown'
import type { Reveal } from './answering'
import { DrawingView } from './DrawingView'
import { lookAt, Shape } from './Shape'
import { lengthOf, sizeFor } from './text-size'
import { Words } from './Words'

/** Longer choices get a phone's whole width: in half of it, beside a count, a word would break. */
const WORDY = 5

const grid = css({
  display: 'grid',
  gridTemplateColumns: 'repeat(2, minmax(0, 1fr))',
  gridAutoRows: 'minmax(min-content, 1fr)',
  gap: '0.5em',
  flex: '1',
  minH: '0',
  p: '4px',
  overflowY: 'auto',
  '&[data-wordy]': {
    '@container (max-width: 560px)': { gridTemplateColumns: 'minmax(0, 1fr)', gap: '0.4em' },
  },
  '& > :last-child:nth-child(odd)': { gridColumn: '1 / -1' },
})
const tile = css({
  position: 'relative',
  display: 'flex',
  alignItems: 'center',
  gap: '0.5em',
  minH: '44px',
  px: '0.6em',
  py: '0.3em',
  bg: 'tint.solid',
  color: 'white',
  borderRadius: 'panel',
  boxShadow: '0 4px 0 {colors.tint.edge}',
  fontWeight: 'black',
  lineHeight: '1.15',
  overflow: 'hidden',
  touchAction: 'manipulation',
  transition: 'translate 80ms',
  '&[aria-disabled=false]': { cursor: 'pointer', _active: { translate: '0 3px', boxShadow: 'none' } },
  // White in both themes: a picture may be of a colour, or black.
  '&[data-picture]:not([data-faded])': { bg: 'white', color: 'tint.solid' },
  '&[data-faded]': { bg: 'tint.soft', color: 'tint.ink', boxShadow: 'none', '& img': { opacity: 0.4 } },
  '&[aria-pressed=true]': { boxShadow: 'inset 0 0 0 0.2em {colors.ink}' },
})
const label = css({ flex: '1', minW: '0', whiteSpace: 'pre-line', overflowWrap: 'anywhere' })
const picture = css({
  position: 'absolute',
  inset: '12% 1.9em',
  w: 'calc(100% - 3.8em)',
  h: '76%',
  objectFit: 'contain',
})
const bar = css({
  position: 'absolute',
  insetStart: '0',
  bottom: '0',
  h: '0.45em',
  bg: 'currentColor',
  opacity: 0.75,
  animation: 'rise 500ms',
})
const count = css({ position: 'relative', display: 'flex', alignItems: 'center', gap: '0.2em', ms: 'auto' })

interface TilesProps {
  question: Asked
  reveal: Reveal | null
  order: number[]
  chosen: readonly number[]
  /** Without it, the choices are only shown. */
  onPick?(index: number): void
}

/** The choices; at the reveal, with which are right and how many picked each. Each has the same colour on every screen. */
export function Tiles({ question, reveal, order, chosen, onPick }: TilesProps): ReactNode {
  const longest = Math.max(...question.choices.map(({ text }) => lengthOf(shownText(text, question))))
  const { counts = [], playerCount = 0 } = reveal ?? {}
  const isMarked = reveal !== null && question.kind !== 'poll'
  const hasLetters = question.choices.some(({ text }) => referenceIn(text) === 'letters')
  const hasPictures = question.choices.some(({ picture, drawing }) => picture ?? drawing)
  return (
    <div
      role="group"
      aria-label={t('Answers')}
      data-wordy={longest > WORDY && !hasPictures ? '' : undefined}
      className={grid}
    >
      {order.map((index, place) => {
        const choice = question.choices[index]
        const isChosen = chosen.includes(index)
        const isRight = reveal?.right.includes(index) ?? false
        const isMistake = isMarked && isChosen && !isRight
        const isFaded = reveal ? isMarked && !isRight : !onPick && chosen.length > 0 && !isChosen
        const picks = counts[index] ?? 0
        return (
          <button
            key={index}
            type="button"
            // Not `disabled`, which would throw the keyboard's focus away.
            aria-disabled={!onPick}
            aria-pressed={isChosen}
            aria-keyshortcuts={onPick && String(place + 1)}
            data-tint={isRight ? 'green' : isMistake ? 'red' : lookAt(index).color}
            data-spot={`choice ${index}`}
            data-faded={isFaded || undefined}
            data-picture={((choice?.picture ?? choice?.drawing) && !isRight) || undefined}
            className={tile}
            onClick={() => onPick?.(index)}
          >
            {isRight || isChosen ? (
              <Icon name={isMistake ? 'close' : isMarked ? 'check' : 'forward'} />
            ) : (
              <Shape place={index} />
            )}
            {hasLetters && <span>{letterAt(index)}</span>}
            {choice?.drawing ? (
              <DrawingView drawing={choice.drawing} className={picture} />
            ) : choice?.picture ? (
              <img
                src={choice.picture}
                alt={shownText(choice.text, question)}
                draggable={false}
                className={picture}
              />
            ) : (
              <span
                dir="auto"
                lang={question.answerLanguage ?? undefined}
                className={label}
                style={{ fontSize: sizeFor(longest, 4, 2.2, 0.95) }}
              >
                <Words text={shownText(choice?.text ?? '', question)} />
              </span>
            )}
            {isMarked && (
              <span className={css({ srOnly: true })}>{isRight ? `, ${t('right')}` : `, ${t('wrong')}`}</span>
            )}
            {playerCount > 1 && (
              <>
                <span className={count}>
                  <span className={css({ srOnly: true })}>{`, ${t('picked by')}`} </span>
                  <Icon name="people" size="1em" /> {picks}
                </span>
                <span className={bar} style={{ width: `${(100 * picks) / playerCount}%` }} />
              </>
            )}
          </button>
        )
      })}
    </div>
  )
}
