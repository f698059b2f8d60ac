import type { ReactNode } from 'react'
import { Abacus, centred, css, cx } from 'abacade/sdk'
import { answerTo } from '../desk'
import type { Question, Sum } from '../types'

const line = cx(centred(), css({ gap: '0.2em', fontWeight: 'black', lineHeight: '1' }))
const blank = css({
  display: 'grid',
  placeItems: 'center',
  boxSize: '1.2em',
  color: 'tint.ink',
  bg: 'tint.soft',
  border: '0.06em dashed {colors.tint.solid}',
  borderRadius: '0.25em',
  '&[data-solved]': { bg: 'green.solid', color: 'white', border: 'none', animation: 'pop 300ms' },
})
const frame = css({ display: 'flex', justifyContent: 'center', gap: '0.2em' })
const dot = css({
  boxSize: '1em',
  border: '0.14em solid {colors.green.ink}',
  borderRadius: 'full',
  '&[data-given]': { bg: 'ink', border: 'none' },
  '&:nth-child(6)': { ms: '0.5em' },
})

export const spell = (sum: Sum): string => `${sum.given} + ${answerTo(sum)} = ${sum.target}`

interface SumLineProps {
  sum: Sum
  display: Question['display']
  isSolved: boolean
}

/** "3 + ? = 10", as large as the font. */
export function SumLine({ sum, display, isSolved }: SumLineProps): ReactNode {
  return (
    <div dir="ltr" className={line}>
      {display === 'abacus' && (
        <span className={css({ w: '1.1em', h: '2.5em' })}>
          <Abacus value={sum.given} columns={1} />
        </span>
      )}
      {(display === 'number' || isSolved) && <span>{sum.given}</span>}
      <span> + </span>
      <span data-solved={isSolved || undefined} className={blank}>
        {isSolved ? answerTo(sum) : '?'}
      </span>
      <span> = </span>
      <span>{sum.target}</span>
    </div>
  )
}

/** The target as a row of dots. The empty ones are the answer. */
export function Dots({ sum }: { sum: Sum }): ReactNode {
  return (
    <div dir="ltr" aria-hidden className={frame}>
      {Array.from({ length: sum.target }, (_, index) => (
        <span key={index} data-given={index < sum.given || undefined} className={dot} />
      ))}
    </div>
  )
}
