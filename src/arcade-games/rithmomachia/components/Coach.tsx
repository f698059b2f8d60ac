import type { ReactNode } from 'react'
import { callout, css, cx, t, worded, wordedMaths } from 'abacade/sdk'
import { proofsOf } from '../captures'
import { grid } from '../pieces'
import { Choice } from './Choice'
import { describePiece, type Draft } from './use-draft'

const lines = css({
  display: 'grid',
  gap: '0.55em',
  alignContent: 'start',
  flexShrink: 0,
  // Under the board of an upright phone, it runs on as one paragraph.
  '[data-coach] > &': {
    '@container (orientation: portrait) and (max-width: 599px)': {
      display: 'block',
      '& p': { display: 'inline', py: '0', me: '0.3em', boxDecorationBreak: 'clone' },
      '& b': { display: 'inline' },
    },
  },
})
const note = css({
  px: '0.45em',
  py: '0.35em',
  borderRadius: 'lg',
  animation: 'rise 160ms',
  '& > b': { display: 'block', fontSize: '1.1em', fontWeight: 'black' },
})

export function Note({
  tint,
  sum,
  children,
}: {
  tint: string
  sum?: string
  children: ReactNode
}): ReactNode {
  return (
    <p data-tint={tint} className={cx(callout(), note)}>
      {children} {sum && <b dir="ltr">{wordedMaths(sum)}</b>}
    </p>
  )
}

function Advice({ draft }: { draft: Draft }): ReactNode {
  const { board, selected, refusal, captures, inspected } = draft
  const piece = selected === undefined ? inspected : board[selected]
  return (
    <>
      {refusal && (
        <Note key={refusal} tint="red">
          <b>{t('Not there.')}</b> {worded(refusal)}
        </Note>
      )}
      {selected !== undefined &&
        captures.map((step) => (
          <Note key={step.to} tint="green" sum={proofsOf(board, step)[0]?.sum}>
            {t('It can take {name}:', { name: grid.nameOf(step.to) })}
          </Note>
        ))}
      {!refusal && piece && <p>{describePiece(piece)}</p>}
    </>
  )
}

/** Talks a player through a turn. `children` is shown while they have not begun one. */
export function Coach({ draft, children }: { draft: Draft; children: ReactNode }): ReactNode {
  const { question, turn, selected, inspected } = draft
  const isLooking = selected !== undefined || inspected !== undefined
  return (
    <>
      {question && <Choice key={`${question.part} ${turn?.to}`} question={question} draft={draft} />}
      <div role="status" className={lines}>
        {!turn && (isLooking ? <Advice draft={draft} /> : children)}
      </div>
    </>
  )
}
