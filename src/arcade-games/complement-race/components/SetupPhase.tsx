'use client'
import type { ReactNode } from 'react'
import { callout, counted, css, cx, Picture, useArcadeSession } from 'abacade/sdk'
import { OtherQuestions } from 'abacade/sdk/question-screens'
import type { Config } from '../config'
import { isEndless } from '../course'
import { paceOf } from '../difficulty'
import { STEAM } from '../train'
import { validator } from '../Validator'

const note = cx(callout(), css({ display: 'flex', alignItems: 'center', gap: '2', color: 'ink' }))

function describePace(config: Config): string {
  if (config.noHurry) return 'Take as long as you like over each sum.'
  const { seconds, steamLoss } = paceOf(config, config.timeoutSetting)
  const holding = Number((STEAM.forRight / steamLoss).toFixed(1))
  const hasOwnEnd = config.style === 'survival' && config.aiOpponentCount > 0
  return [
    `This pace gives ${counted(seconds, 'second')} for a sum.`,
    config.style === 'sprint' && `Keeping up steam takes a right answer every ${counted(holding, 'second')}.`,
    isEndless(config) &&
      (hasOwnEnd
        ? 'You are out when a computer racer laps you.'
        : 'The race goes on until the host finishes it.'),
  ]
    .filter(Boolean)
    .join(' ')
}

/** Says, before the race, what its pace will ask. */
export function SetupPhase(): ReactNode {
  const { config } = useArcadeSession(validator)
  return (
    <>
      <p className={note}>
        <Picture name={config.noHurry ? 'snail' : 'stopwatch'} size="2em" />
        {describePace(config)}
      </p>
      <OtherQuestions builtIn="Friends of 5 and 10" />
    </>
  )
}
