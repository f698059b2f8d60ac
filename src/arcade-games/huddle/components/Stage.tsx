'use client'
import type { ReactNode } from 'react'
import { css, listed, Picture, seatOf } from 'abacade/sdk'
import { ClassStage, StepList, type Step } from 'abacade/sdk/class-game-screens'
import { animalOf } from '../animals'
import { useGame } from '../Provider'
import { GOAL } from '../Validator'
import { Flight } from './Flight'

const STEPS: Step[] = [
  { pictures: ['fox', 'raising-hands'], words: 'Sit with everybody who has your animal.' },
  { pictures: ['mobile-phone', 'speech-balloon'], words: 'Only one of you has the answer. Talk!' },
  { pictures: ['check-mark-button', 'balloon'], words: `Right goes up 1. A miss drops 2. Get to ${GOAL}!` },
]

export function HowToPlay(): ReactNode {
  return <StepList steps={STEPS} />
}

export function Stage(): ReactNode {
  const { own, seats, me, phase } = useGame()
  const { name, picture } = animalOf(own?.team ?? 0)
  const mates = (own?.mates ?? []).flatMap((id) =>
    id === me?.playerId ? [] : (seatOf(seats, id)?.name ?? []),
  )
  return (
    <ClassStage
      steps={STEPS}
      cheer="Up we go!"
      badge={
        <>
          <Picture name={picture} /> {phase === 'play' ? `${own?.height} of ${GOAL}` : name}
        </>
      }
      waiting={
        <>
          <Picture name={picture} size="7em" />
          <p role="status" className={css({ fontSize: '1.4em' })}>
            {phase === 'over' ? `Well flown, ${name}!` : `Find the ${name}!`}
          </p>
          <bdi>{listed(mates)}</bdi>
        </>
      }
    >
      <Flight />
    </ClassStage>
  )
}
