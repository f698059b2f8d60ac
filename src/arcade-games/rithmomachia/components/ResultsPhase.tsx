import type { ReactNode } from 'react'
import { css, rich, t, wordedMaths } from 'abacade/sdk'
import { useRithmomachia } from '../Provider'
import { PieceArt } from './PieceArt'

/** The harmony that won, with its arithmetic. */
export function ResultsPhase(): ReactNode {
  const { view, board } = useRithmomachia()
  const { ending } = view
  if (ending?.reason !== 'harmony') return null
  const { squares, values, kind, sum } = ending.harmony
  return (
    <figure className={css({ display: 'grid', justifyItems: 'center', gap: '0.3em' })}>
      <div className={css({ display: 'flex', gap: '0.4em' })}>
        {squares.map(
          (square) => board[square] && <PieceArt key={square} piece={board[square]} size="3.4em" />,
        )}
      </div>
      <figcaption>
        {rich('The harmony {values} is {kind}: {sum}', {
          values: values.join(', '),
          kind: { arithmetic: t('arithmetic'), geometric: t('geometric'), harmonic: t('harmonic') }[kind],
          sum: <b className={css({ fontWeight: 'black', whiteSpace: 'nowrap' })}>{wordedMaths(sum)}</b>,
        })}
      </figcaption>
    </figure>
  )
}
