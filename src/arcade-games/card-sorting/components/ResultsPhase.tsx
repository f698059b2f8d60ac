import type { CSSProperties, ReactNode } from 'react'
import { css, cx, Picture, shelf, t } from 'abacade/sdk'
import { useSorting } from '../Provider'
import { ascending, valuesInRow } from '../row'
import { marksOf } from '../score'
import { CardFace } from './CardFace'

const MOST_IN_A_LINE = 8

const panel = css({
  display: 'grid',
  gap: '0.3em',
  p: '0.5em',
  bg: 'sunken',
  borderRadius: 'panel',
  md: { gridTemplateColumns: '4.2em 1fr', alignItems: 'center', pb: '0.2em' },
  '&[data-right]': { bg: 'tint.soft', color: 'tint.ink' },
})
const cards = css({
  display: 'grid',
  gridTemplateColumns: {
    base: 'repeat(var(--wrapped), minmax(0, 3.2em))',
    md: 'repeat(var(--all), minmax(0, 2.4em))',
  },
  justifyContent: 'center',
  gap: '0.3em',
})
const slot = css({
  display: 'grid',
  justifyItems: 'center',
  gap: '0.15em',
  _motionSafe: { animation: 'pop 350ms backwards' },
})
const card = css({ w: 'full', aspectRatio: '0.48' })
const gap = css({ boxSize: 'full', border: '2px dashed {colors.outline}', borderRadius: 'md' })
const caption = css({ display: 'flex', alignItems: 'center', gap: '0.1em', fontSize: '0.75em' })
const measures = cx(shelf(), css({ gap: '0.4em' }))
const measure = css({
  px: '0.7em',
  py: '0.15em',
  bg: 'card',
  border: '2px solid {colors.line}',
  borderRadius: 'full',
})

interface ShownRowProps {
  title: string
  values: (number | null)[]
  /** With the right order, each slot gets a tick or a cross. */
  markedBy?: number[]
}

function ShownRow({ title, values, markedBy }: ShownRowProps): ReactNode {
  const columns: CSSProperties & Record<`--${string}`, number> = {
    '--all': values.length,
    '--wrapped': Math.ceil(values.length / Math.ceil(values.length / MOST_IN_A_LINE)),
  }
  return (
    <section aria-label={title} data-right={!markedBy || undefined} className={panel}>
      <h2 className={css({ fontWeight: 'black', lineHeight: 'tight' })}>{title}</h2>
      <div className={cards} style={columns}>
        {values.map((value, index) => {
          const isRight = markedBy?.[index] === value
          const verdict = markedBy ? `, ${isRight ? t('right') : t('wrong')}` : ''
          return (
            <div
              key={index}
              role="img"
              aria-label={
                t('Slot {number}: {value}', { number: index + 1, value: value ?? t('empty') }) + verdict
              }
              className={slot}
              style={{ animationDelay: `${60 * index}ms` }}
            >
              <div className={card}>
                {value === null ? <div className={gap} /> : <CardFace value={value} showsNumber />}
              </div>
              <span className={caption}>
                {index + 1}
                {markedBy && <Picture name={isRight ? 'check-mark-button' : 'cross-mark'} size="1.2em" />}
              </span>
            </div>
          )
        })}
      </div>
    </section>
  )
}

export function ResultsPhase(): ReactNode {
  const { view } = useSorting()
  const { inOrder, inPlace, risingPairs, allPairs } = marksOf(view)
  const right = ascending(view.values)
  const words = [
    t('{inOrder} of {count} in order', { inOrder, count: right.length }),
    t('{inPlace} of {count} in the right slot', { inPlace, count: right.length }),
    t('{risingPairs} of {allPairs} pairs the right way round', { risingPairs, allPairs }),
  ]
  return (
    <>
      {view.numbersShown && <p>{t('Numbers were shown, so this game sets no win or personal best.')}</p>}
      <ShownRow title={t('As sorted')} values={valuesInRow(view)} markedBy={right} />
      <ShownRow title={t('Right order')} values={right} />
      <p className={measures}>
        {words.map((text) => (
          <span key={text} className={measure}>
            {text}
          </span>
        ))}
      </p>
    </>
  )
}
