import type { ReactNode } from 'react'
import { centred, css, cx, shelf, t, writeSum, writeTerm } from 'abacade/sdk'

const slate = css({
  flexShrink: 0,
  minW: '0',
  px: '0.7em',
  py: '0.35em',
  bg: '#1E4A45',
  color: '#FDFBF2',
  border: '0.28em solid {colors.wood}',
  borderRadius: '0.7em',
  boxShadow: 'inset 0 0 1.5em rgb(0 0 0 / 0.35), 0 0.15em 0 {colors.wood.dark}',
  textAlign: 'center',
  '& strong': { color: '#FFD23F', fontWeight: 'black' },
})
const writing = css({
  columnGap: '0.28em',
  fontWeight: 'black',
  whiteSpace: 'nowrap',
  '& [aria-current]': { color: '#FFD23F', textDecoration: 'underline', textUnderlineOffset: '0.15em' },
})

export function Chalkboard({ className, children }: { className?: string; children: ReactNode }): ReactNode {
  return <div className={cx(centred(), slate, className)}>{children}</div>
}

interface ChalkSumProps {
  terms: readonly number[]
  answer: number | null
  /** The index of the term to underline. */
  current?: number
}

/** A sum, or a lone number to show, in large chalk. */
export function ChalkSum({ terms, answer, current }: ChalkSumProps): ReactNode {
  const { length } = writeSum(terms)
  return (
    <h2
      className={cx(shelf(), writing)}
      style={{ fontSize: length > 36 ? '1.15em' : length > 16 ? '1.5em' : '2.1em' }}
    >
      {terms.length === 1 && `${t('Show // this number on your abacus, before the number')} `}
      {terms.map((term, index) => (
        <span key={index} data-spot={`term ${index}`} aria-current={index === current ? 'step' : undefined}>
          {writeTerm(term, index)}{' '}
        </span>
      ))}
      {terms.length > 1 && (
        <span data-spot="answer">= {answer === null ? '?' : <strong>{answer}</strong>}</span>
      )}
    </h2>
  )
}
