'use client'
import type { ReactNode } from 'react'
import { phrase, Picture, t, worded } from 'abacade/sdk'
import { ClassStage, StepList, type Step } from 'abacade/sdk/class-game-screens'
import { useGame } from '../Provider'
import { coloursOf } from '../teams'
import { Field } from './Field'

const STEPS: Step[] = [
  {
    pictures: ['check-mark-button', 'knot'],
    words: phrase('Each right answer pulls the rope for your team.'),
  },
  { pictures: ['raising-hands', 'flexed-biceps'], words: phrase('Get them right together, and you HEAVE!') },
  { pictures: ['triangular-flag', 'trophy'], words: phrase('Pull the flag over your line. Win twice!') },
]

const ALONE = STEPS.map((step, at): Step =>
  at === 1 ? { pictures: ['fire', 'flexed-biceps'], words: t('Get three in a row, and you HEAVE!') } : step,
)

export function HowToPlay(): ReactNode {
  return <StepList steps={STEPS} />
}

export function Stage(): ReactNode {
  const { own, scene } = useGame()
  const { name, picture } = coloursOf(own?.side ?? 0, 1)
  return (
    <ClassStage
      steps={own && scene.teams[own.side]?.size === 1 ? ALONE : STEPS}
      cheer={t('Pull!')}
      badge={
        <>
          <Picture name={picture} /> {worded(name)}
        </>
      }
      waiting={
        <>
          <Picture name={picture} size="4em" />
          <p>
            {own?.pulls
              ? t('{count, plural, one {# pull} other {# pulls}} for the {name}!', {
                  count: own.pulls,
                  name: worded(name),
                })
              : t('You pull for the {name}!', { name: worded(name) })}
          </p>
        </>
      }
    >
      <Field />
    </ClassStage>
  )
}
