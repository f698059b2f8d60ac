'use client'
import { useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { Button } from '@/components/ui/Button'
import { Icon } from '@/components/ui/Icon'
import { playSound } from '@/components/ui/sound'
import { t } from '@/lib/language/words'
import type { Asked } from '@/lib/questions/question'
import type { AnswerProps } from './answering'
import { DrawingView } from './DrawingView'
import { lookAt, Shape } from './Shape'
import { useDigitKeys } from './use-digit-keys'
import { Words } from './Words'

const whole = css({
  display: 'flex',
  flexDirection: 'column',
  gap: '0.5em',
  flex: '1',
  minH: '0',
  p: '4px',
  overflowY: 'auto',
})
const slots = css({
  display: 'grid',
  gridTemplateColumns: 'fit-content(45%) minmax(0, 1fr)',
  alignItems: 'center',
  gap: '0.3em 0.6em',
  flex: '1',
  fontWeight: 'black',
  overflowWrap: 'anywhere',
  '& > li': { display: 'contents' },
})
const empty = css({
  alignSelf: 'stretch',
  minH: '44px',
  border: '2px dashed {colors.outline}',
  borderRadius: 'control',
})
const loose = css({ display: 'flex', flexWrap: 'wrap', gap: '0.4em', '& > *': { flex: '1 1 auto' } })
const piece = css({
  alignSelf: 'stretch',
  flexShrink: 1,
  flexWrap: 'wrap',
  gap: '0.1em 0.4em',
  minH: 'max(44px, 2.3em)',
  justifyContent: 'start',
  px: '0.6em',
  fontSize: '1.1em',
  textAlign: 'start',
  // It is there to be read, and so is not faded as other buttons are.
  '&[aria-disabled=true]': { cursor: 'default', opacity: 1 },
})
const slip = css({
  display: 'flex',
  alignItems: 'center',
  gap: '0.2em',
  ms: 'auto',
  px: '0.4em',
  bg: 'red.soft',
  color: 'red.ink',
  borderRadius: 'control',
  fontSize: '0.75em',
})
const picture = css({ h: '3em', maxW: '8em', objectFit: 'contain', bg: 'white', borderRadius: 'sm' })

function Face({ choice }: { choice: Asked['choices'][number] | undefined }): ReactNode {
  if (choice?.drawing) return <DrawingView drawing={choice.drawing} className={picture} />
  if (choice?.picture) return <img src={choice.picture} alt={choice.text} className={picture} />
  return (
    <bdi>
      <Words text={choice?.text ?? ''} />
    </bdi>
  )
}

/** Putting in order, and finding pairs: a tap sends a choice to the first free place, and another takes it back. */
export function Arranging({
  question,
  order,
  reveal,
  given,
  draft,
  onDraft,
  onAnswer,
}: AnswerProps): ReactNode {
  const { choices, stems } = question
  const [placed, setPlaced] = useState<(number | null)[]>(
    Array.isArray(draft) ? draft : choices.map(() => null),
  )
  const own = Array.isArray(given) ? given : undefined
  const shown = reveal?.right ?? own ?? placed
  const full = placed.filter((index) => index !== null)
  const toggle = (index: number | undefined): void => {
    if (index === undefined || !onAnswer) return
    const at = placed.includes(index) ? placed.indexOf(index) : placed.indexOf(null)
    const next = placed.map((other, place) => (place !== at ? other : other === null ? index : null))
    playSound('bead')
    setPlaced(next)
    onDraft?.(next.filter((each) => each !== null))
  }
  useDigitKeys((digit) => toggle(order[digit - 1]))
  const pieceFor = (index: number, place?: number): ReactNode => {
    const wasWrong = reveal && own && place !== undefined && own[place] !== index
    return (
      <Button
        key={index}
        look="solid"
        aria-disabled={!onAnswer}
        data-presses="many"
        data-autofocus={place === undefined || undefined}
        data-tint={!reveal ? lookAt(index).color : 'green'}
        className={piece}
        onClick={() => toggle(index)}
      >
        {reveal ? <Icon name="check" /> : <Shape place={index} />}
        <Face choice={choices[index]} />
        {wasWrong && (
          <span className={slip}>
            <span className={css({ srOnly: true })}>{`, ${t('where you put')}`} </span>
            <Icon name="close" size="1em" />
            <Face choice={choices[own[place] ?? index]} />
          </span>
        )}
      </Button>
    )
  }
  return (
    <div className={whole}>
      <ol aria-label={stems ? t('Pairs') : t('In order')} className={slots}>
        {shown.map((index, place) => (
          <li key={place}>
            <bdi>
              <Words text={stems?.[place] ?? String(place + 1)} />
            </bdi>
            {index === null ? <span className={empty} /> : pieceFor(index, place)}
          </li>
        ))}
      </ol>
      <div role="group" aria-label={t('Answers')} className={loose}>
        {order.filter((index) => !shown.includes(index)).map((index) => pieceFor(index))}
        {onAnswer && full.length === choices.length && (
          <Button look="solid" size="large" icon="check" data-autofocus onClick={() => onAnswer(full)}>
            {t('Done')}
          </Button>
        )}
      </div>
    </div>
  )
}
