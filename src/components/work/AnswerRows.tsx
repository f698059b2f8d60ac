import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { chip } from '@styled/recipes'
import { Words } from '@/components/questions/Words'
import { Icon } from '@/components/ui/Icon'
import { note } from '@/components/ui/layout'
import { rich } from '@/components/ui/rich'
import { t, worded } from '@/lib/language/words'
import { shownText } from '@/lib/questions/shown'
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
    <ol aria-label={t('Answers')}>
      {answers.map(({ prompt, answer, given, isRight, verdict, mistake, subject }, at) => {
        const counts = isRight || verdict === 'accepted'
        return (
          <li key={at} className={answerRow}>
            <b dir="auto" className={css({ flex: '1 1 10rem' })}>
              <Words text={shownText(prompt, { subject })} />
            </b>
            <span data-tint={verdict === 'void' ? 'blue' : counts ? 'green' : 'red'} className={chip()}>
              <Icon name={verdict === 'void' ? 'minus' : counts ? 'check' : 'close'} />
              <span className={css({ srOnly: true })}>{counts ? t('Right:') : t('Wrong:')}</span>
              <bdi>{given === null ? t('No answer') : <Words text={shownText(given, { subject })} />}</bdi>
            </span>
            {verdict && (
              <span className={note}>{verdict === 'void' ? t('Does not count') : t('Accepted')}</span>
            )}
            {!counts && (
              <span>
                {rich('It is {b}', {
                  b: (
                    <b dir="auto">
                      <Words text={shownText(answer, { subject })} />
                    </b>
                  ),
                })}
              </span>
            )}
            {!counts && mistake && <span className={note}>{worded(mistake)}</span>}
          </li>
        )
      })}
    </ol>
  )
}
