'use client'
import type { ReactNode } from 'react'
import { css, phrase, Picture, seatOf, t, worded, wordList } from 'abacade/sdk'
import { ClassStage, StepList, type Step } from 'abacade/sdk/class-game-screens'
import { animalOf } from '../animals'
import { useGame } from '../Provider'
import { GOAL } from '../Validator'
import { Flight } from './Flight'

const STEPS: Step[] = [
  { pictures: ['fox', 'raising-hands'], words: phrase('Sit with everybody who has your animal.') },
  { pictures: ['mobile-phone', 'speech-balloon'], words: phrase('Only one of you has the answer. Talk!') },
  {
    pictures: ['check-mark-button', 'balloon'],
    words: phrase('Right goes up 1. A miss drops 2. Get to {goal}!', { goal: GOAL }),
  },
]

export function HowToPlay(): ReactNode {
  return <StepList steps={STEPS} />
}

export function Stage(): ReactNode {
  const { own, seats, me, phase } = useGame()
  const { name: team, picture } = animalOf(own?.team ?? 0)
  const name = worded(team)
  const mates = (own?.mates ?? []).flatMap((id) =>
    id === me?.playerId ? [] : (seatOf(seats, id)?.name ?? []),
  )
  return (
    <ClassStage
      steps={STEPS}
      cheer={t('Up we go!')}
      badge={
        <>
          <Picture name={picture} />{' '}
          {phase === 'play' ? t('{height} of {goal}', { height: own?.height, goal: GOAL }) : name}
        </>
      }
      waiting={
        <>
          <Picture name={picture} size="7em" />
          <p role="status" className={css({ fontSize: '1.4em' })}>
            {phase === 'over' ? t('Well flown, {name}!', { name }) : t('Find the {name}!', { name })}
          </p>
          <bdi>{wordList(mates)}</bdi>
        </>
      }
    >
      <Flight />
    </ClassStage>
  )
}
