'use client'
import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { chip, column } from '@styled/recipes'
import { QuestionStage } from '@/components/questions/QuestionStage'
import { Words } from '@/components/questions/Words'
import { Countdown } from '@/components/session/Countdown'
import { useGameMode } from '@/components/session/table'
import { Icon } from '@/components/ui/Icon'
import { Picture } from '@/components/ui/Picture'
import { teamOf } from '@/lib/arcade/rounds/state'
import { AnswerArea } from './AnswerArea'
import { choiceOrder } from './choice-order'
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

function Header(): ReactNode {
  const { view, seats, own, mover } = useRounds()
  const { at, total, isSecondLook, phase, deadline, openedAt, answerCount, warmUps = 0, isTest } = view
  const isOpen = phase === 'question'
  const playing = Math.max(answerCount ?? 0, seats.filter(({ status }) => status === 'here').length)
  return (
    <div className={header}>
      <p>
        {isSecondLook
          ? 'Second try'
          : view.question.isWarmUp
            ? 'Warm-up'
            : `${at + 1 - warmUps} of ${total - warmUps}`}
      </p>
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
      {own && !isTest && (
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
  const { view, loneId, isShared, own } = useRounds()
  const order = choiceOrder(view, loneId)
  const isProjector = useGameMode() === 'projector'
  // Whoever was right has no need of it, and their tiles stay where they were.
  const explanation = own?.mark?.isRight ? undefined : view.reveal?.explanation
  return (
    <div className={cx(column(), screen)}>
      <Header />
      <QuestionStage
        key={view.at}
        question={view.question}
        hasManyControls={isShared}
        isOver={view.phase !== 'question'}
        {...{ order, explanation, isProjector }}
      >
        <AnswerArea order={order} />
      </QuestionStage>
      <Scores />
      <RoundFooter />
      <p aria-live="polite" className={css({ srOnly: true })}>
        <Words text={view.question.prompt} />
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
