import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { column } from '@styled/recipes'
import { Icon } from '@/components/ui/Icon'
import { Picture } from '@/components/ui/Picture'
import { rich } from '@/components/ui/rich'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { t, worded } from '@/lib/language/words'
import { compareLetters, type Letter } from '@/lib/questions/letters'
import { canBeSimpler, SIMPLER } from '@/lib/questions/marking'
import { shownText } from '@/lib/questions/shown'
import { rightWords } from '@/lib/questions/wording'
import type { AnswerProps } from './answering'
import { lengthOf, sizeFor } from './text-size'
import { Words } from './Words'

const board = css({
  alignItems: 'center',
  '&::before, &::after': { content: '""', m: 'auto' },
  gap: '0.3em',
  p: '0.6em',
  bg: 'tint.soft',
  color: 'tint.ink',
  borderRadius: 'panel',
  fontWeight: 'black',
  lineHeight: 'tight',
  textAlign: 'center',
  overflowWrap: 'anywhere',
  overflow: 'hidden',
})
const typed = css({
  color: 'ink',
  fontWeight: 'bold',
  '& > svg': { display: 'inline' },
  '&[data-wrong]': { px: '0.6em', py: '0.2em', bg: 'red.soft', color: 'red.ink', borderRadius: 'control' },
})

const odd = css({
  bg: 'gold.soft',
  color: 'ink',
  borderRadius: 'sm',
  textDecoration: 'underline',
  textUnderlineOffset: '0.15em',
})

function Spelled({ letters }: { letters: Letter[] }): ReactNode {
  return letters.map(({ letter, isShared }, at) =>
    isShared ? (
      letter
    ) : (
      <mark key={at} className={odd}>
        {letter}
      </mark>
    ),
  )
}

/** A typed question once it cannot be answered here. What others typed is never shown: it would be a way to chat. */
export function TypedBoard({ question, reveal, given, isRight }: AnswerProps): ReactNode {
  const isWrong = isRight === false
  const words =
    reveal && rightWords({ ...question, ...reveal }, t('or // between answers that are each right'))
  const [wanted, written] =
    words && isWrong && question.dictation && typeof given === 'string'
      ? compareLetters(words, given.slice(0, 2 * LIMITS.spellingWordLength))
      : []
  const own = typeof given === 'string' && (
    <p data-wrong={isWrong || undefined} className={typed}>
      {isWrong && <Icon name="close" size="1em" />}{' '}
      {rich('You typed: {spelled}', {
        spelled: (
          <bdi>
            {written ? (
              <Spelled letters={written} />
            ) : question.kind === 'number' ? (
              shownText(given, question)
            ) : (
              given
            )}
          </bdi>
        ),
      })}
      {reveal && isWrong && canBeSimpler({ ...question, ...reveal }, given) && (
        <span> {worded(SIMPLER)}</span>
      )}
    </p>
  )
  if (words === null) {
    return (
      <div className={cx(column(), board)}>
        <Picture name="keyboard" size="4em" />
        {own || <p>{t('Players type their answers.')}</p>}
      </div>
    )
  }
  return (
    <div data-tint="green" className={cx(column(), board)}>
      <Icon name="check" size="2em" />
      <p
        dir="auto"
        lang={question.answerLanguage ?? undefined}
        style={{ fontSize: sizeFor(lengthOf(words), 16, 2.4, 1) }}
      >
        {wanted ? (
          <Spelled letters={wanted} />
        ) : (
          <Words text={question.kind === 'number' ? shownText(words, question) : words} />
        )}{' '}
        {question.marking?.unit &&
          !words.includes(question.marking.unit) &&
          shownText(question.marking.unit, question)}
      </p>
      {own}
    </div>
  )
}
