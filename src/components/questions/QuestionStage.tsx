import type { ComponentProps, ReactNode } from 'react'
import { css } from '@styled/css'
import { isArranged } from '@/lib/questions/question'
import { QuestionCard } from './QuestionCard'

const halves = css({
  display: 'grid',
  gridTemplateColumns: 'minmax(0, 1fr)',
  gridTemplateRows: 'minmax(0, 2fr) minmax(0, 3fr)',
  gap: '0.5em',
  flex: '1',
  minH: '0',
  // A phone on its side has no height for the one above the other.
  '@container (max-height: 340px) and (orientation: landscape)': {
    gridTemplateColumns: 'minmax(0, 2fr) minmax(0, 3fr)',
    gridTemplateRows: 'minmax(0, 1fr) !important',
  },
  '&[data-most=question]': { gridTemplateRows: 'minmax(0, 1fr) minmax(0, 1fr)' },
  '&[data-most=answers]': { gridTemplateRows: 'minmax(0, 1fr) minmax(0, 3fr)' },
})
const answers = css({ display: 'flex', flexDirection: 'column', gap: '0.4em', minH: '0' })

interface QuestionStageProps extends ComponentProps<typeof QuestionCard> {
  /** The answers need more than their usual share. */
  hasManyControls?: boolean
  /** An `AnswerInput`. */
  children: ReactNode
}

/** A question over its answers. It fills a flex column inside a size container, and is sized by its font. */
export function QuestionStage({ hasManyControls, children, ...card }: QuestionStageProps): ReactNode {
  const { question, explanation } = card
  const isPictured = question.picture ?? question.drawing ?? explanation
  const most = isPictured ? 'question' : hasManyControls || isArranged(question) ? 'answers' : undefined
  return (
    <div data-most={most} className={halves}>
      <QuestionCard {...card} />
      <div className={answers}>{children}</div>
    </div>
  )
}
