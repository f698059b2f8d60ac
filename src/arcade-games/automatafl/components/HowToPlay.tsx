import type { ReactNode } from 'react'
import { css, Picture } from 'abacade/sdk'
import { GridBoard } from 'abacade/sdk/board'
import { defineGrid } from 'abacade/sdk/grid'
import { piecesOf } from './drawing'

const STRIP = defineGrid(6, 1)
const RULES = [
  { cells: [-1, 0, 0, 0, 0, 1], words: 'First, it runs from a spike to a heart in the same line.' },
  { cells: [-1, 0, 0, 0, 0, 0], words: 'Or else it runs from the nearest spike.' },
  { cells: [0, 0, 0, 0, 0, 1], words: 'Or else it chases the nearest heart.' },
]

const lesson = css({ display: 'grid', gap: '3', fontWeight: 'bold', lineHeight: 'tight' })
const line = css({ display: 'flex', alignItems: 'center', gap: '2' })
const strip = css({ display: 'flex', flexShrink: 0, w: '40', h: '9' })

export function HowToPlay(): ReactNode {
  return (
    <div className={lesson}>
      <p className={line}>
        <Picture name="shushing-face" size={32} /> Everybody secretly slides any one piece along its row or
        column. Then the robot looks four ways and takes one step.
      </p>
      <ol className={lesson}>
        {RULES.map(({ cells, words }) => (
          <li key={words} className={line}>
            <div aria-hidden className={strip}>
              <GridBoard
                isDiagram
                grid={STRIP}
                label={words}
                pieces={piecesOf({ cells, automaton: 2 })}
                arrows={[{ from: 2, to: 3, tint: 'blue' }]}
              />
            </div>
            {words}
          </li>
        ))}
      </ol>
      <p className={line}>
        <Picture name="collision" size={32} /> Two moves with the same start or end clash. That square is
        crossed out, and you both choose again.
      </p>
      <p className={line}>
        <Picture name="trophy" size={32} /> You win when the robot steps into your corner. Move the spike off
        it first!
      </p>
    </div>
  )
}
