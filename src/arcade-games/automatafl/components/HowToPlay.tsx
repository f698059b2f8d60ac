import type { ReactNode } from 'react'
import { css, HowTo, HowToStep, phrase, t, worded } from 'abacade/sdk'
import { GridBoard } from 'abacade/sdk/board'
import { defineGrid } from 'abacade/sdk/grid'
import { piecesOf } from './drawing'

const STRIP = defineGrid(6, 1)
const RULES = [
  { cells: [-1, 0, 0, 0, 0, 1], words: phrase('First, it runs from a spike to a heart in the same line.') },
  { cells: [-1, 0, 0, 0, 0, 0], words: phrase('Or else it runs from the nearest spike.') },
  { cells: [0, 0, 0, 0, 0, 1], words: phrase('Or else it chases the nearest heart.') },
]

const strip = css({ display: 'flex', w: '40', h: '9', me: '-1' })

function Strip({ cells, words }: (typeof RULES)[number]): ReactNode {
  return (
    <div dir="ltr" className={strip}>
      <GridBoard
        isDiagram
        grid={STRIP}
        label={worded(words)}
        pieces={piecesOf({ cells, automaton: 2 })}
        arrows={[{ from: 2, to: 3, tint: 'blue' }]}
      />
    </div>
  )
}

export function HowToPlay(): ReactNode {
  return (
    <HowTo>
      <HowToStep picture="shushing-face">
        {t(
          'Everybody secretly slides any one piece along its row or column. Then the robot looks four ways and takes one step.',
        )}
      </HowToStep>
      {RULES.map((rule) => (
        <HowToStep key={rule.words} art={<Strip {...rule} />}>
          {worded(rule.words)}
        </HowToStep>
      ))}
      <HowToStep picture="collision">
        {t(
          'Two moves with the same start or end clash. That square is crossed out, and you both choose again.',
        )}
      </HowToStep>
      <HowToStep picture="trophy">
        {t('You win when the robot steps into your corner. Move the spike off it first!')}
      </HowToStep>
    </HowTo>
  )
}
