import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { t } from '@/lib/language/words'
import { saySum, writeTerm } from '@/lib/soroban/step-wording'

const card = css({
  display: 'grid',
  placeItems: 'center',
  flex: '2',
  minW: '0',
  bg: 'card',
  border: '2px solid {colors.line}',
  borderRadius: 'panel',
  boxShadow: 'resting',
  containerType: 'size',
  fontWeight: 'black',
  fontVariantNumeric: 'tabular-nums',
  lineHeight: '1.12',
})
const column = css({
  display: 'grid',
  gridTemplateColumns: 'auto auto',
  columnGap: '0.25em',
  borderBottom: '0.08em solid {colors.ink}',
  textAlign: 'end',
})
const line = css({
  display: 'flex',
  flexWrap: 'wrap',
  justifyContent: 'center',
  columnGap: '0.3em',
  px: '2',
  whiteSpace: 'nowrap',
})

/** The terms, as large as their card allows. */
export function SumCard({ terms, inLine }: { terms: number[]; inLine: boolean }): ReactNode {
  const written = [...terms.map(writeTerm), '= ?']
  const fontSize = inLine
    ? `clamp(26px, ${190 / written.join(' ').length}cqw, 30cqh)`
    : `min(${78 / Math.max(4, terms.length)}cqh, 38cqw)`
  return (
    <div dir="ltr" role="img" aria-label={t('The sum: {sum}', { sum: saySum(terms) })} className={card}>
      <div className={inLine ? line : column} style={{ fontSize }}>
        {inLine
          ? written.map((text, index) => <span key={index}>{text}</span>)
          : terms.flatMap((term, index) => [
              <span key={`sign ${index}`} className={css({ color: 'tint.ink' })}>
                {index === 0 ? '' : term < 0 ? '−' : '+'}
              </span>,
              <span key={index}>{Math.abs(term)}</span>,
            ])}
      </div>
    </div>
  )
}
