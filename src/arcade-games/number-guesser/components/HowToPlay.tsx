import type { ReactNode } from 'react'
import { callout, css, cx, HowTo, HowToStep, t } from 'abacade/sdk'
import { clueFor } from '../clue'
import { NumberLine } from './NumberLine'
import { Thermometer } from './Thermometer'

const EXAMPLE = { minNumber: 1, maxNumber: 100, directionHints: true }
const SECRET = 42
const CLUES = [95, 15, 58, 32].map((value) => clueFor(value, SECRET, EXAMPLE))

const example = cx(callout(), css({ flex: '1', px: '2', color: 'inherit' }))

export function HowToPlay(): ReactNode {
  return (
    <HowTo>
      <HowToStep picture="gem-stone">
        {t('One player hides a number. The others take turns to guess.')}
      </HowToStep>
      <li aria-hidden>
        <figure className={example}>
          <Thermometer heat="hot" />
          <NumberLine clues={CLUES} secret={SECRET} config={EXAMPLE} />
        </figure>
      </li>
      <HowToStep picture="fire">{t('The closer you get, the hotter the clue.')}</HowToStep>
      <HowToStep picture="bullseye">
        {t('Hit it for a point. With two players you each have a go, and fewer guesses wins.')}
      </HowToStep>
    </HowTo>
  )
}
