import type { ReactNode } from 'react'
import { isArranged, isWritten } from '@/lib/questions/question'
import type { AnswerProps } from './answering'
import { Arranging } from './Arranging'
import { Choosing } from './Choosing'
import { TypedBoard } from './TypedBoard'
import { Typing } from './Typing'

/** The way to answer any kind of question, and then its answer. It fills a flex column, and needs a new `key` for each question. */
export function AnswerInput(props: AnswerProps): ReactNode {
  if (isArranged(props.question)) return <Arranging {...props} />
  if (!isWritten(props.question)) return <Choosing {...props} />
  return props.onAnswer ? <Typing {...props} /> : <TypedBoard {...props} />
}
