'use client'
import { useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { Button } from '@/components/ui/Button'
import { t, worded } from '@/lib/language/words'
import { describeStep, explainStep, writeTerm } from '@/lib/soroban/step-wording'
import { columnsFor, stepsOf, totalOf } from '@/lib/soroban/steps'
import { Abacus } from './Abacus'

const box = css({ flex: '1', w: 'full', h: 'full', minH: '0', containerType: 'size' })
const layout = css({
  display: 'grid',
  gridTemplate: '"sum" auto "abacus" minmax(0, 1fr) "words" auto "buttons" auto / minmax(0, 1fr)',
  gap: '2.5cqmin',
  h: 'full',
  fontSize: 'clamp(17px, 4.2cqmin, 38px)',
  textAlign: 'center',
  '@container (min-aspect-ratio: 3 / 2)': {
    gridTemplate: '"abacus sum" 1fr "abacus words" auto "abacus buttons" 1fr / minmax(0, 1fr) minmax(0, 1fr)',
  },
})
const sum = css({
  gridArea: 'sum',
  display: 'flex',
  flexWrap: 'wrap',
  placeContent: 'end center',
  fontSize: '1.5em',
  fontWeight: 'black',
  '& > span': { px: '0.2em', borderRadius: 'control', whiteSpace: 'nowrap' },
  '& > [aria-current=step]': {
    bg: 'gold.soft',
    color: 'gold.ink',
    boxShadow: 'inset 0 0 0 2px {colors.gold.solid}',
  },
})
const words = css({
  gridArea: 'words',
  display: 'grid',
  alignContent: 'center',
  minH: '4em',
  lineHeight: 'tight',
})
const buttons = css({
  gridArea: 'buttons',
  display: 'flex',
  justifyContent: 'center',
  alignItems: 'start',
  gap: '2',
  pb: '1',
})

export interface BeadStepsProps {
  /** Negative ones are subtracted. No total on the way may be below 0. */
  terms: readonly number[]
  /** What the abacus shows before the first term. */
  start?: number
  /** How many steps have been made, from 0 to `workSum(terms, start).steps.length`. */
  step: number
  /** With it there are Back and Next buttons, and moving the right beads goes on too. Without it, it is only watched. */
  onStep?(step: number): void
  /** In the place of Next, after the last step. */
  children?: ReactNode
}

/** A sum as bead moves, one at a time, with the beads to move lit up. It fills its parent, which needs a height. */
export function BeadSteps({ terms, start = 0, step, onStep, children }: BeadStepsProps): ReactNode {
  const [strayed, setStrayed] = useState<{ step: number; value: number } | null>(null)
  const steps = stepsOf(terms, start)
  const current = steps[step]
  const result = start + totalOf(terms)
  const written = start === 0 ? terms : [start, ...terms]

  function goTo(next: number): void {
    setStrayed(null)
    onStep?.(next)
  }

  function follow(value: number): void {
    if (!current) return
    const endOfTerm = steps.filter(({ term }) => term <= current.term).length
    if (value === current.after) goTo(step + 1)
    else if (value === steps[endOfTerm - 1]?.after) goTo(endOfTerm)
    else setStrayed({ step, value })
  }

  return (
    <div className={box}>
      <div className={layout}>
        <p dir="ltr" className={sum}>
          {written.map((term, index) => (
            <span
              key={index}
              aria-current={index - (written.length - terms.length) === current?.term ? 'step' : undefined}
            >
              {writeTerm(term, index)}
            </span>
          ))}
          <span>= {current ? '?' : result}</span>
        </p>
        <div className={css({ gridArea: 'abacus', minH: '0' })}>
          <Abacus
            value={strayed?.step === step ? strayed.value : (current?.before ?? result)}
            highlight={current}
            columns={Math.max(2, columnsFor(steps))}
            showNumbers
            animated
            interactive={onStep !== undefined}
            onChange={follow}
          />
        </div>
        <p role="status" className={words}>
          <strong className={css({ color: 'tint.ink', fontSize: '1.15em', fontWeight: 'black' })}>
            {current ? worded(explainStep(current)) : t('The beads show {result}.', { result })}
          </strong>
          {current && worded(describeStep(current))}
        </p>
        <div className={buttons}>
          {onStep && (
            <Button
              size="large"
              icon="back"
              aria-label={t('Step back')}
              disabled={step === 0}
              onClick={() => goTo(step - 1)}
            />
          )}
          {onStep && current ? (
            <Button look="solid" size="large" icon="forward" autoFocus onClick={() => goTo(step + 1)}>
              {t('Next step')}
            </Button>
          ) : (
            !current && children
          )}
        </div>
      </div>
    </div>
  )
}
