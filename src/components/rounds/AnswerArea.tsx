'use client'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { Avatar } from '@/components/ui/Avatar'
import { Icon } from '@/components/ui/Icon'
import { Picture } from '@/components/ui/Picture'
import { rightWords, type Given } from '@/lib/arcade/rounds/question'
import type { Place, RoundsView } from '@/lib/arcade/rounds/view'
import { Choosing, Typing } from './Answering'
import { SharedRows } from './SharedRows'
import { sizeFor } from './text-size'
import { useRounds } from './use-rounds'

const board = css({
  display: 'flex',
  flexDirection: 'column',
  alignItems: 'center',
  '&::before, &::after': { content: '""', m: 'auto' },
  gap: '0.3em',
  flex: '1',
  minH: '0',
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
const whoseTurn = css({
  display: 'flex',
  alignItems: 'center',
  justifyContent: 'center',
  gap: '2',
  color: 'tint.ink',
  fontWeight: 'black',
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
      <div className={board}>
        <Picture name="keyboard" size="4em" />
        {own || <p>Players type their answers.</p>}
      </div>
    )
  }
  const words = rightWords({ ...question, ...reveal })
  return (
    <div data-tint="green" className={board}>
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
  const { state: view, mySeats, mover, sendMove } = useRounds()
  const { at, phase, question, mine } = view
  const isShared = mySeats.length > 1
  const hasRows = phase === 'question' && isShared && question.kind === 'one'

  const answerer = phase === 'question' && !hasRows ? mover : undefined
  const answer = answerer
    ? async (given: Given): Promise<boolean> => (await sendMove({ type: 'ANSWER', data: { at, given } })).ok
    : undefined
  const place = isShared ? undefined : mine[mySeats[0]?.playerId ?? '']
  const drafting = {
    draft: place?.draft,
    onDraft: (given: Given) => void sendMove({ type: 'DRAFT', data: { at, given } }),
  }
  const turn = isShared ? answerer?.playerId : undefined
  return (
    <>
      {answerer && isShared && (
        <p data-tint={answerer.color} className={whoseTurn}>
          <Avatar looks={answerer} size="2em" /> <bdi>{answerer.name}</bdi> answers. No peeking!
        </p>
      )}
      {question.kind !== 'typed' ? (
        <Choosing
          key={turn}
          view={view}
          order={order}
          given={Array.isArray(place?.given) ? place.given : []}
          onAnswer={answer}
          {...drafting}
        />
      ) : answer ? (
        <Typing key={turn} view={view} onAnswer={answer} {...drafting} />
      ) : (
        <TypedBoard view={view} place={place} />
      )}
      {hasRows && <SharedRows />}
    </>
  )
}
