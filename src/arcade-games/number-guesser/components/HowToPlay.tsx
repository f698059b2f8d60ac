import type { ReactNode } from 'react'
import { css, Picture } from 'abacade/sdk'
import { clueFor } from '../clue'
import { validator } from '../Validator'
import { NumberLine } from './NumberLine'
import { Thermometer } from './Thermometer'

const SECRET = 42
const CLUES = [95, 15, 58, 32].map((value) => clueFor(value, SECRET, validator.defaultConfig))

const lesson = css({ display: 'grid', gap: '3', fontWeight: 'bold', lineHeight: 'tight' })
const line = css({ display: 'flex', alignItems: 'center', gap: '2' })
const example = css({ px: '2', py: '3', bg: 'tint.soft', borderRadius: 'control' })

export function HowToPlay(): ReactNode {
  return (
    <div className={lesson}>
      <p className={line}>
        <Picture name="gem-stone" size={32} /> One player hides a number. The others take turns to guess.
      </p>
      <div aria-hidden className={example}>
        <Thermometer heat="hot" />
        <NumberLine clues={CLUES} secret={SECRET} config={validator.defaultConfig} />
      </div>
      <p className={line}>
        <Picture name="fire" size={32} /> The closer you get, the hotter the clue.
      </p>
      <p className={line}>
        <Picture name="bullseye" size={32} /> Hit it for a point. With two players you each have a go, and
        fewer guesses wins.
      </p>
    </div>
  )
}
