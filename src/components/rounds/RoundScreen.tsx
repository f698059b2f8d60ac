'use client'
import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { chip, column } from '@styled/recipes'
import { QuestionStage } from '@/components/questions/QuestionStage'
import { Words } from '@/components/questions/Words'
import { Countdown } from '@/components/session/Countdown'
import { useGameMode } from '@/components/session/table'
import { Icon } from '@/components/ui/Icon'
import { MEDALS } from '@/components/ui/medals'
import { Picture } from '@/components/ui/Picture'
import { teamOf } from '@/lib/arcade/rounds/state'
import { t, worded } from '@/lib/language/words'
import { shownText } from '@/lib/questions/shown'
import { AnswerArea } from './AnswerArea'
import { choiceOrder } from './choice-order'
import { CountIn, useCountIn } from './CountIn'
import { Leaderboard, useRows } from './Leaderboard'
import { Music } from './Music'
import { RoundsProvider, useRounds } from './Provider'
import { RoundFooter } from './RoundFooter'
import { Scores } from './Scores'

const screen = css({
  gap: '0.5em',
  w: 'full',
  maxW: '52em',
  mx: 'auto',
  fontSize: 'clamp(15px, 3.3cqmin, 36px)',
  '&[data-wall]': { maxW: 'none', gap: '0.35em', fontSize: 'max(15px, min(4.6cqh, 2.6cqw))' },
})
const floor = css({
  display: 'flex',
  flexDirection: 'column',
  gap: '0.5em',
  flex: '1',
  minH: '0',
  '@container (orientation: landscape)': { flexDirection: 'row' },
})
const asking = css({
  flex: '3 1 0!',
  minW: '0',
  '@container (orientation: landscape)': {
    // A wall is wide, so a picture is largest beside its answers.
    '&:only-child:is([data-wall] *) > [data-most=question]': {
      gridTemplateColumns: 'minmax(0, 3fr) minmax(0, 2fr)',
      gridTemplateRows: 'minmax(0, 1fr)',
      '& [data-wordy]': { gridTemplateColumns: 'minmax(0, 1fr)' },
    },
    '&:not(:only-child) > [data-most=question]:has([aria-label=Answers])': {
      gridTemplateRows: 'minmax(0, 3fr) minmax(0, 2fr)',
      '& > [data-spot=question]': { fontSize: '0.85em' },
    },
  },
  '&:only-child:is([data-wall] *) [data-spot=question]': { fontSize: '1.2em' },
  '&:not(:only-child)': { fontSize: '0.8em' },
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
  const { view, seats, own, loneId, mover } = useRounds()
  const rank = view.reveal?.leaders.find(({ playerId }) => playerId === loneId)?.rank ?? 0
  const medal = seats.length > 1 && own?.team === null && MEDALS[rank - 1]
  const { at, total, isSecondLook, phase, deadline, openedAt, answerCount, warmUps = 0, isTest } = view
  const isOpen = phase === 'question'
  const playing = Math.max(answerCount ?? 0, seats.filter(({ status }) => status === 'here').length)
  return (
    <div className={header}>
      <p>
        {isSecondLook
          ? t('Second try')
          : view.question.isWarmUp
            ? t('Warm-up')
            : t('{number} of {total}', { number: at + 1 - warmUps, total: total - warmUps })}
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
          <span className={css({ srOnly: true })}> {t('have answered')}</span>
        </p>
      )}
      {own && !isTest && (
        <p className={fact}>
          {medal && (
            <Picture
              name={medal}
              size="1.8em"
              label={t('Place {rank}.', { rank })}
              className={css({ animation: 'pop 500ms' })}
            />
          )}
          {own.team === null ? (
            <Picture name="star" label={t('Points:')} />
          ) : (
            <span data-tint={teamOf(own.team).color} className={chip()}>
              <Picture name={teamOf(own.team).picture} /> {worded(teamOf(own.team).name)}
            </span>
          )}
          {own.score}
        </p>
      )}
      {isOpen && deadline !== null && (
        <Countdown deadline={deadline} total={(deadline - openedAt) / 1000} audible={Boolean(mover)} />
      )}
      <Music />
    </div>
  )
}

function Round(): ReactNode {
  const { view, loneId, isShared, isWall, own } = useRounds()
  const secondsToGo = useCountIn()
  const rows = useRows()
  const order = choiceOrder(view, loneId)
  const isProjector = useGameMode() === 'projector'
  // Whoever was right has no need of it, and their tiles stay where they were.
  const explanation = own?.mark?.isRight ? undefined : view.reveal?.explanation
  if (secondsToGo > 0) return <CountIn seconds={secondsToGo} />
  return (
    <div data-wall={isWall || undefined} className={cx(column(), screen)}>
      <Header />
      <div className={floor}>
        <div className={cx(column(), asking)}>
          <QuestionStage
            key={view.at}
            question={view.question}
            hasManyControls={isShared}
            isOver={view.phase !== 'question'}
            {...{ order, explanation, isProjector }}
          >
            <AnswerArea order={order} />
          </QuestionStage>
        </div>
        {rows && <Leaderboard {...rows} />}
      </div>
      {!isWall && <Scores />}
      <RoundFooter />
      <p aria-live="polite" className={css({ srOnly: true })}>
        <Words text={shownText(view.question.prompt, view.question)} />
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
