'use client'
import type { ReactNode } from 'react'
import { Countdown, css, NumberPad } from 'abacade/sdk'
import { secondsOf, START_MS } from '../course'
import { difficultyOf } from '../difficulty'
import { useRace, type Entrant } from '../Provider'
import type { DeskView } from '../types'
import { LapCourse } from './LapCourse'
import { RivalRemark, StartLights } from './Overlays'
import { QuestionCard } from './QuestionCard'
import { Railway } from './Railway'
import { Scoreboard } from './Scoreboard'
import { SourceControls } from './SourceControls'
import { StraightTrack } from './StraightTrack'
import { useSounds } from './use-sounds'

const FRIENDS_OF_5 = [1, 2, 3, 4]
const FRIENDS_OF_10 = [1, 2, 3, 4, 5, 6, 7, 8, 9]

const screen = css({
  display: 'flex',
  flexDirection: 'column',
  gap: 'clamp(6px, 1.4cqmin, 14px)',
  h: '100cqh',
  // Or the whole scene is first laid out with no height, for every change.
  minH: '0',
})
const scene = css({
  position: 'relative',
  flex: '1',
  minH: '0',
  overflow: 'hidden',
  isolation: 'isolate',
  containerType: 'size',
  borderRadius: 'panel',
  boxShadow: 'resting',
  userSelect: 'none',
})
const clock = css({
  position: 'absolute',
  top: '0.25em',
  right: '0.25em',
  zIndex: 2,
  fontSize: 'clamp(17px, 5.5cqmin, 40px)',
})
const controls = css({
  display: 'grid',
  gap: 'inherit',
  gridTemplateColumns: 'minmax(0, 1fr)',
  gridTemplateRows: 'minmax(0, 9fr) minmax(0, 10fr)',
  h: '45cqh',
  minH: '0',
  '@container (orientation: landscape)': {
    gridTemplateRows: 'minmax(0, 1fr)',
    gridTemplateColumns: 'repeat(2, minmax(0, 1fr))',
    h: 'max(112px, 30cqh)',
    '&[data-tall]': { h: 'max(150px, 42cqh)' },
  },
  '@container (orientation: portrait)': { '&[data-tall]': { h: '58cqh' } },
})

function Controls({ seat, racer, desk }: Entrant & { desk: DeskView }): ReactNode {
  const { config, canAnswer, answer } = useRace()
  const { mode, hasDots } = difficultyOf(config, seat.playerId)
  const { question } = desk
  if (config.source)
    return (
      <div data-tint={seat.color} data-tall className={controls}>
        {question?.asked ? (
          <SourceControls key={question.id} question={question} asked={question.asked} />
        ) : (
          <QuestionCard desk={desk} status={racer.status} hasDots={false} />
        )}
      </div>
    )
  return (
    <div data-tint={seat.color} className={controls}>
      <QuestionCard desk={desk} status={racer.status} hasDots={hasDots} />
      <NumberPad
        digits={mode === 'friends5' ? FRIENDS_OF_5 : FRIENDS_OF_10}
        disabled={!canAnswer}
        onDigit={answer}
      />
    </div>
  )
}

export function RaceScreen(): ReactNode {
  const { view, config, me } = useRace()
  const seconds = secondsOf(config)
  useSounds()
  return (
    <div className={screen}>
      <Scoreboard />
      <div dir="ltr" className={scene}>
        {config.style === 'practice' && <StraightTrack goal={config.raceGoal} />}
        {config.style === 'sprint' && <Railway />}
        {config.style === 'survival' && <LapCourse />}
        {seconds !== null && (
          <div className={clock}>
            <Countdown deadline={START_MS + 1000 * seconds} total={seconds} audible />
          </div>
        )}
        <RivalRemark remark={view.remark} />
        <StartLights />
      </div>
      {me && <Controls {...me} />}
    </div>
  )
}
