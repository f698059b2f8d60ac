'use client'
import type { ReactNode } from 'react'
import { phrase, Picture, t } from 'abacade/sdk'
import { ClassStage, StepList, type Step } from 'abacade/sdk/class-game-screens'
import { canAfford, usualWare } from '../economy'
import { useGame } from '../Provider'
import { Shop } from './Shop'
import { Street } from './Street'

const STEPS: Step[] = [
  { pictures: ['check-mark-button', 'coin'], words: phrase('Each right answer earns coins.') },
  {
    pictures: ['shopping-bags', 'money-bag'],
    words: phrase('Shop to earn more. Spending never lowers your score.'),
  },
  {
    pictures: ['wrapped-gift', 'ferris-wheel'],
    words: phrase('Give to the town, and everybody earns more.'),
  },
]

export function HowToPlay(): ReactNode {
  return <StepList steps={STEPS} />
}

export function Stage(): ReactNode {
  const { stall, phase } = useGame()
  return (
    <ClassStage
      steps={STEPS}
      cheer={`+${stall.took}`}
      badge={
        <>
          <Picture name="coin" label={t('Coins:')} /> {stall.coins}
        </>
      }
      waiting={
        <>
          <Picture name="money-bag" size="4em" />
          <p>
            {phase === 'over'
              ? t('You earned {count, plural, one {# coin} other {# coins}}!', { count: stall.earned })
              : t('Your stall is about to open!')}
          </p>
        </>
      }
      counter={{
        label: t('Shop'),
        picture: 'shopping-bags',
        isInviting: canAfford(stall, usualWare(stall)),
        panel: (close) => <Shop onBought={close} />,
      }}
    >
      <Street />
    </ClassStage>
  )
}
