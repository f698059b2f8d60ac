'use client'
import type { ReactNode } from 'react'
import { callout, css, cx, Picture, t, useArcadeSession } from 'abacade/sdk'
import { OtherQuestions } from 'abacade/sdk/question-screens'
import type { Config } from '../config'
import { isEndless } from '../course'
import { paceOf } from '../difficulty'
import { STEAM } from '../train'
import { validator } from '../Validator'

const note = cx(callout(), css({ display: 'flex', alignItems: 'center', gap: '2', color: 'ink' }))

function describePace(config: Config): string {
  if (config.noHurry) return t('Take as long as you like over each sum.')
  const { seconds, steamLoss } = paceOf(config, config.timeoutSetting)
  const holding = Number((STEAM.forRight / steamLoss).toFixed(1))
  const hasOwnEnd = config.style === 'survival' && config.aiOpponentCount > 0
  return [
    t('This pace gives {count, plural, one {# second} other {# seconds}} for a sum.', { count: seconds }),
    config.style === 'sprint' &&
      t('Keeping up steam takes a right answer every {count, plural, one {# second} other {# seconds}}.', {
        count: holding,
      }),
    isEndless(config) &&
      (hasOwnEnd
        ? t('You are out when a computer racer laps you.')
        : t('The race goes on until the host finishes it.')),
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
      <OtherQuestions builtIn={t('Friends of 5 and 10')} />
    </>
  )
}
