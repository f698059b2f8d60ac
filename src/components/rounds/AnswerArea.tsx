'use client'
import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { column } from '@styled/recipes'
import { Prompt } from '@/components/session/Prompt'
import { Icon } from '@/components/ui/Icon'
import { Picture } from '@/components/ui/Picture'
import { rightWords } from '@/lib/arcade/rounds/question'
import type { Place, RoundsView } from '@/lib/arcade/rounds/view'
import { Choosing, Typing } from './Answering'
import { useRounds } from './Provider'
import { SharedRows } from './SharedRows'
import { sizeFor } from './text-size'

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

/** What others typed is never shown to the class: it would be a way to chat. */
function TypedBoard({ view: { question, reveal }, place }: { view: RoundsView; place?: Place }): ReactNode {
  const isWrong = place?.mark?.isRight === false
  const own = typeof place?.given === 'string' && (
    <p data-wrong={isWrong || undefined} className={typed}>
      {isWrong && <Icon name="close" size="1em" />} You typed: <bdi>{place.given}</bdi>
    </p>
  )
  if (!reveal) {
    return (
      <div className={cx(column(), board)}>
        <Picture name="keyboard" size="4em" />
        {own || <p>Players type their answers.</p>}
      </div>
    )
  }
  const words = rightWords({ ...question, ...reveal })
  return (
    <div data-tint="green" className={cx(column(), board)}>
      <Icon name="check" size="2em" />
      <p
        dir="auto"
        lang={question.answerLanguage ?? undefined}
        style={{ fontSize: sizeFor(words.length, 16, 2.4, 1) }}
      >
        {words}
      </p>
      {own}
    </div>
  )
}

/** The choices or the typing box, as this screen's players may use them. */
export function AnswerArea({ order }: { order: number[] }): ReactNode {
  const { view, mover, isShared, own, answer, keepDraft } = useRounds()
  const { phase, question } = view
  const hasRows = phase === 'question' && isShared && question.kind === 'one'

  const answerer = phase === 'question' && !hasRows ? mover : undefined
  const drafting = { draft: own?.draft, onDraft: keepDraft }
  const turn = isShared ? answerer?.playerId : undefined
  return (
    <>
      {answerer && isShared && (
        <Prompt seat={answerer} size="2em" tint={answerer.color}>
          <bdi>{answerer.name}</bdi> answers. No peeking!
        </Prompt>
      )}
      {question.kind !== 'typed' ? (
        <Choosing
          key={turn}
          view={view}
          order={order}
          given={Array.isArray(own?.given) ? own.given : []}
          onAnswer={answerer && answer}
          {...drafting}
        />
      ) : answerer ? (
        <Typing key={turn} view={view} onAnswer={answer} {...drafting} />
      ) : (
        <TypedBoard view={view} place={own} />
      )}
      {hasRows && <SharedRows />}
    </>
  )
}
