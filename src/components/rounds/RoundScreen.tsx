'use client'
import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { chip, column } from '@styled/recipes'
import { Countdown } from '@/components/session/Countdown'
import { Icon } from '@/components/ui/Icon'
import { Picture } from '@/components/ui/Picture'
import { teamOf } from '@/lib/arcade/rounds/state'
import { AnswerArea } from './AnswerArea'
import { choiceOrder } from './choice-order'
import { QuestionCard } from './QuestionCard'
import { RoundsProvider, useRounds } from './Provider'
import { RoundFooter } from './RoundFooter'
import { Scores } from './Scores'

const screen = css({
  gap: '0.5em',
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
  const { view, seats, own, mover } = useRounds()
  const { at, total, isSecondLook, phase, deadline, openedAt, answerCount } = view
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

function Round(): ReactNode {
  const { view, loneId, isShared } = useRounds()
  const order = choiceOrder(view, loneId)
  const hasPicture = view.question.picture !== null
  return (
    <div className={cx(column(), screen)}>
      <Header />
      <div
        key={view.at}
        data-picture={hasPicture || undefined}
        data-shared={(isShared && !hasPicture) || undefined}
        className={halves}
      >
        <QuestionCard question={view.question} order={order} />
        <div className={answers}>
          <AnswerArea order={order} />
        </div>
      </div>
      <Scores />
      <RoundFooter />
      <p aria-live="polite" className={css({ srOnly: true })}>
        {view.question.prompt}
      </p>
    </div>
  )
}

/** The whole stage of a game that `defineRounds` made. A game needs no Provider for it. */
export function RoundScreen(): ReactNode {
  return (
    <RoundsProvider>
      <Round />
    </RoundsProvider>
  )
}
