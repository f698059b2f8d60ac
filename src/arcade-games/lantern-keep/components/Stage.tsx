'use client'
import type { ReactNode } from 'react'
import { phrase, Picture, t } from 'abacade/sdk'
import { ClassStage, StepList, type Step } from 'abacade/sdk/class-game-screens'
import { useGame } from '../Provider'
import { Night } from './Night'
import { Workshop } from './Workshop'

const STEPS: Step[] = [
  { pictures: ['check-mark-button', 'sparkles'], words: phrase('Each right answer earns a spark.') },
  { pictures: ['sparkles', 'castle'], words: phrase('Build with sparks. Match the tower to the moths!') },
  {
    pictures: ['raising-hands', 'red-paper-lantern'],
    words: phrase('Together, keep the lantern alight until dawn.'),
  },
]
/** With this many sparks in hand, a player is taken to the towers. */
const POCKETFUL = 4

export function HowToPlay(): ReactNode {
  return <StepList steps={STEPS} />
}

export function Stage(): ReactNode {
  const { sparks, own, phase } = useGame()
  return (
    <ClassStage
      steps={STEPS}
      cheer={t('+1 spark')}
      badge={
        <>
          <Picture name="sparkles" label={t('Sparks:')} /> {sparks}
        </>
      }
      waiting={
        <>
          <Picture name="red-paper-lantern" size="4em" />
          <p>
            {phase === 'over'
              ? t('You earned {count, plural, one {# spark} other {# sparks}}!', { count: own?.earned ?? 0 })
              : t('The moths are coming!')}
          </p>
        </>
      }
      counter={{
        label: t('Build'),
        picture: 'hammer',
        isInviting: sparks > 0,
        isDue: sparks >= POCKETFUL,
        panel: (close) => <Workshop onSpent={close} />,
      }}
    >
      <Night />
    </ClassStage>
  )
}
