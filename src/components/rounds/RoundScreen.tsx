'use client'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { chip } from '@styled/recipes'
import { Countdown } from '@/components/session/Countdown'
import { Icon } from '@/components/ui/Icon'
import { Picture } from '@/components/ui/Picture'
import { teamOf } from '@/lib/arcade/rounds/state'
import { AnswerArea } from './AnswerArea'
import { choiceOrder } from './choice-order'
import { Prompt } from './QuestionCard'
import { RoundFooter } from './RoundFooter'
import { Scores } from './Scores'
import { useRounds } from './use-rounds'

const screen = css({
  display: 'flex',
  flexDirection: 'column',
  gap: '0.5em',
  flex: '1',
  minH: '0',
  w: 'full',
  maxW: '52em',
  mx: 'auto',
  fontSize: 'clamp(15px, 3.3cqmin, 36px)',
})
const header = css({
  display: 'flex',
  alignItems: 'center',
  gap: '0.7em',
  flexShrink: 0,
  h: '2.5em',
  fontWeight: 'black',
  whiteSpace: 'nowrap',
})
const fact = css({ display: 'flex', alignItems: 'center', gap: '0.25em' })
const track = css({ flex: '1', h: '0.5em', bg: 'line', borderRadius: 'full', overflow: 'hidden' })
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
  '&[data-picture]': { gridTemplateRows: 'minmax(0, 1fr) minmax(0, 1fr)' },
  '&[data-shared]': { gridTemplateRows: 'minmax(0, 1fr) minmax(0, 3fr)' },
})
const answers = css({ display: 'flex', flexDirection: 'column', gap: '0.4em', minH: '0' })

function Header(): ReactNode {
  const { state, seats, mySeats, mover } = useRounds()
  const { at, total, isSecondLook, phase, deadline, openedAt, answerCount, mine } = state
  const own = mySeats.length === 1 ? mine[mySeats[0]?.playerId ?? ''] : undefined
  const isOpen = phase === 'question'
  const playing = Math.max(answerCount ?? 0, seats.filter(({ status }) => status === 'here').length)
  return (
    <div className={header}>
      <p>{isSecondLook ? 'Second try' : `${at + 1} of ${total}`}</p>
      <div className={track}>
        <div
          className={css({ h: 'full', bg: 'tint.solid', transition: 'width 400ms' })}
          style={{ width: `${(100 * (at + Number(!isOpen))) / total}%` }}
        />
      </div>
      {isOpen && answerCount !== null && playing > 1 && (
        <p className={fact}>
          <Icon name="people" /> {answerCount} / {playing}
          <span className={css({ srOnly: true })}> have answered</span>
        </p>
      )}
      {own && (
        <p className={fact}>
          {own.team === null ? (
            <Picture name="star" label="Points:" />
          ) : (
            <span data-tint={teamOf(own.team).color} className={chip()}>
              <Picture name={teamOf(own.team).picture} /> {teamOf(own.team).name}
            </span>
          )}
          {own.score}
        </p>
      )}
      {isOpen && deadline !== null && (
        <Countdown deadline={deadline} total={(deadline - openedAt) / 1000} audible={Boolean(mover)} />
      )}
    </div>
  )
}

/** The whole stage of a game that `defineRounds` made. */
export function RoundScreen(): ReactNode {
  const { state, mySeats } = useRounds()
  const order = choiceOrder(state, mySeats.length === 1 ? mySeats[0]?.playerId : undefined)
  const hasPicture = state.question.picture !== null
  return (
    <div className={screen}>
      <Header />
      <div
        key={state.at}
        data-picture={hasPicture || undefined}
        data-shared={(mySeats.length > 1 && !hasPicture) || undefined}
        className={halves}
      >
        <Prompt question={state.question} order={order} />
        <div className={answers}>
          <AnswerArea order={order} />
        </div>
      </div>
      <Scores />
      <RoundFooter />
      <p aria-live="polite" className={css({ srOnly: true })}>
        {state.question.prompt}
      </p>
    </div>
  )
}
