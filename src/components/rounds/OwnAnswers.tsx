import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { DrawingView } from '@/components/questions/DrawingView'
import { Words } from '@/components/questions/Words'
import { Icon } from '@/components/ui/Icon'
import { rich } from '@/components/ui/rich'
import { t } from '@/lib/language/words'
import { shownText } from '@/lib/questions/shown'
import { shownRightWords, wordsOf } from '@/lib/questions/wording'
import { wasScored, type Sheet } from '@/lib/arcade/rounds/state'
import type { Answered } from '@/lib/arcade/rounds/view'

const line = css({
  display: 'flex',
  alignItems: 'center',
  gap: '0.6em',
  px: '0.7em',
  py: '0.4em',
  bg: 'tint.soft',
  color: 'tint.ink',
  borderRadius: 'control',
  textAlign: 'start',
  lineHeight: 'snug',
  overflowWrap: 'anywhere',
})

const pictureOf = ({ picture, choices, right }: Answered): string | null =>
  picture ?? choices.find((_, index) => right.includes(index))?.picture ?? null

/** One player's answers beside the right ones, with the missed ones first. */
export function OwnAnswers({ questions, sheet }: { questions: Answered[]; sheet: Sheet }): ReactNode {
  const rows = questions
    .map((question, index) => ({ question, index, mark: sheet.marks[index], picture: pictureOf(question) }))
    .filter(({ index }) => wasScored(sheet, index))
    .sort((a, b) => Number(a.mark?.isRight ?? false) - Number(b.mark?.isRight ?? false))
  return (
    <ul className={css({ display: 'grid', gap: '0.3em' })}>
      {rows.map(({ question, index, mark, picture }) => (
        <li key={index} data-tint={mark?.isRight ? 'green' : 'red'} className={line}>
          <Icon name={mark?.isRight ? 'check' : 'close'} />
          {picture && (
            <img src={picture} alt="" className={css({ boxSize: '2.5em', objectFit: 'contain' })} />
          )}
          {question.drawing && (
            <DrawingView
              drawing={question.drawing}
              className={css({ flexShrink: 0, h: '3em', maxW: '6em' })}
            />
          )}
          <p className={css({ color: 'ink' })}>
            <bdi>
              <Words text={shownText(question.prompt, question)} />
            </bdi>{' '}
            →{' '}
            <bdi className={css({ fontWeight: 'black' })}>
              <Words text={shownRightWords(question)} />
            </bdi>
            <span
              className={
                mark?.isRight
                  ? css({ srOnly: true })
                  : css({ display: 'block', color: 'tint.ink', fontSize: '0.85em' })
              }
            >
              {mark ? (
                <>
                  {rich('Answered: {given}', {
                    given: (
                      <bdi>
                        {typeof mark.given === 'string' ? (
                          question.kind === 'number' ? (
                            shownText(mark.given, question)
                          ) : (
                            mark.given
                          )
                        ) : (
                          <Words text={shownText(wordsOf(question, mark.given), question)} />
                        )}
                      </bdi>
                    ),
                  })}
                </>
              ) : (
                t('No answer')
              )}
            </span>
            {!mark?.isRight && question.explanation && (
              <bdi className={css({ display: 'block', fontSize: '0.85em', whiteSpace: 'pre-line' })}>
                <Words text={shownText(question.explanation.text, question)} />
              </bdi>
            )}
          </p>
        </li>
      ))}
    </ul>
  )
}
