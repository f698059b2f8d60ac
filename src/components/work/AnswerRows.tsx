import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { chip } from '@styled/recipes'
import { Words } from '@/components/questions/Words'
import { Icon } from '@/components/ui/Icon'
import { note } from '@/components/ui/layout'
import type { ShownAnswer } from '@/lib/work/views'

export const answerRow = css({
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'center',
  columnGap: '2',
  py: '1.5',
  borderTop: '1px solid {colors.line}',
  overflowWrap: 'anywhere',
})

/** One pupil's answers, each with the right one where it was missed. */
export function AnswerRows({ answers }: { answers: ShownAnswer[] }): ReactNode {
  return (
    <ol aria-label="Answers">
      {answers.map(({ prompt, answer, given, isRight, verdict, mistake }, at) => {
        const counts = isRight || verdict === 'accepted'
        return (
          <li key={at} className={answerRow}>
            <b dir="auto" className={css({ flex: '1 1 10rem' })}>
              <Words text={prompt} />
            </b>
            <span data-tint={verdict === 'void' ? 'blue' : counts ? 'green' : 'red'} className={chip()}>
              <Icon name={verdict === 'void' ? 'minus' : counts ? 'check' : 'close'} />
              <span className={css({ srOnly: true })}>{counts ? 'Right:' : 'Wrong:'}</span>
              <bdi>{given === null ? 'No answer' : <Words text={given} />}</bdi>
            </span>
            {verdict && <span className={note}>{verdict === 'void' ? 'Does not count' : 'Accepted'}</span>}
            {!counts && (
              <span>
                It is{' '}
                <b dir="auto">
                  <Words text={answer} />
                </b>
              </span>
            )}
            {!counts && mistake && <span className={note}>{mistake}</span>}
          </li>
        )
      })}
    </ol>
  )
}
