import type { ReactNode } from 'react'
import { css, phrase, t, wordedMaths } from 'abacade/sdk'
import { defineGrid } from 'abacade/sdk/grid'
import { ambushesOf } from '../ambush'
import { legalSteps, proofsOf } from '../captures'
import { harmoniesOf } from '../harmony'
import { arrange, grid, SHAPES, WHITE, type Board } from '../pieces'
import { Field } from './Field'
import { labelOf } from './piece-label'
import { sceneOf, type Scene } from './scene'
import { TutorialButton } from './Tutorial'

const CORNER = defineGrid(3, 3, 'A')

interface Figure {
  name: string
  text: string
  layout: Record<string, string>
}

const MOVES: Figure[] = [
  { name: phrase('Circle'), text: SHAPES.circle.moves, layout: { B2: 'white circle 8' } },
  { name: phrase('Triangle'), text: SHAPES.triangle.moves, layout: { B2: 'white triangle 9' } },
  { name: phrase('Square'), text: SHAPES.square.moves, layout: { B2: 'white square 15' } },
  {
    name: phrase('Pyramid'),
    text: phrase('One step any way. It has four numbers: tap it to see them. It never helps.'),
    layout: { B2: 'white pyramid' },
  },
]
const CAPTURES: Figure[] = [
  {
    name: '25 = 25',
    text: phrase('Land on the same number.'),
    layout: { A2: 'white triangle 25', C2: 'black circle 25' },
  },
  {
    name: '6 × 5 = 30',
    text: phrase('Or land where one number goes exactly into the other.'),
    layout: { A2: 'white triangle 6', C2: 'black triangle 30' },
  },
  {
    name: '20 + 8 = 28',
    text: phrase('Or let one helper, anywhere on the board, complete a sum.'),
    layout: { A2: 'white triangle 20', C2: 'black square 28', B1: 'white circle 8' },
  },
  {
    name: phrase('Ambush: 16 − 9 = 7'),
    text: phrase('After moving, two pieces with clear paths to an enemy make its number with +, −, × or ÷.'),
    layout: { A1: 'white circle 16', A3: 'white triangle 9', C3: 'black circle 7' },
  },
]
const HARMONIES: Figure[] = [
  {
    name: phrase('Arithmetic'),
    text: phrase('Add the same each time: 4, 6, 8.'),
    layout: { A2: 'white circle 4', B2: 'white circle 6', C2: 'white circle 8' },
  },
  {
    name: phrase('Geometric'),
    text: phrase('Multiply by the same each time: 4, 8, 16.'),
    layout: { A1: 'white circle 4', B2: 'white circle 8', C3: 'white circle 16' },
  },
  {
    name: phrase('Harmonic'),
    text: phrase('The gaps, 6 and 30, compare as the ends do: 45 is five nines, and 30 is five sixes.'),
    layout: { B3: 'white triangle 9', B2: 'white square 15', B1: 'white square 45' },
  },
]

/** The rules themselves say what each picture shows. */
function sceneIn(board: Board): Scene {
  const [[step], [ambush], [harmony]] = [
    legalSteps(board, WHITE, 'captures'),
    ambushesOf(board, WHITE),
    harmoniesOf(board, WHITE),
  ]
  if (ambush || harmony) return sceneOf({ ambush, harmony })
  if (step) return sceneOf({ ...step, capture: proofsOf(board, step)[0] })
  const inSight = legalSteps(board, WHITE).filter(({ to }) => CORNER.find(grid.nameOf(to)) !== undefined)
  return { marks: [], arrows: inSight.map((each) => ({ ...each, tint: 'green' })) }
}

const guide = css({
  display: 'grid',
  gap: '3',
  pb: '2',
  lineHeight: 'snug',
  '& h3, & b': { fontWeight: 'black' },
  '& h3': { mt: '1', fontSize: 'lg' },
})
const gallery = css({
  display: 'grid',
  gridTemplateColumns: 'repeat(auto-fill, minmax(min(100%, 21rem), 1fr))',
  gap: '3',
})

function Gallery({ figures }: { figures: Figure[] }): ReactNode {
  return (
    <ul className={gallery}>
      {figures.map(({ name, text, layout }) => {
        const board = arrange(layout)
        return (
          <li key={name} className={css({ display: 'flex', alignItems: 'center', gap: '2' })}>
            <div className={css({ display: 'flex', flexShrink: 0, boxSize: '7.5rem' })}>
              <Field
                isDiagram
                label={board.flatMap((piece) => (piece ? labelOf(piece) : [])).join(', ')}
                corner={CORNER}
                board={board}
                {...sceneIn(board)}
              />
            </div>
            <p>
              <b className={css({ display: 'block' })}>{wordedMaths(name)}</b> {wordedMaths(text)}
            </p>
          </li>
        )
      })}
    </ul>
  )
}

export function HowToPlay(): ReactNode {
  return (
    <div className={guide}>
      <TutorialButton />
      <h3>{t('Move one piece. Nothing jumps.')}</h3>
      <Gallery figures={MOVES} />
      <h3>{t('Capture with a true sum')}</h3>
      <Gallery figures={CAPTURES} />
      <h3>{t('Win with a harmony')}</h3>
      <p>
        {t(
          'Line up three of your pieces, side by side, in the far half of the board. Declare them. If they are still there after one turn, you win.',
        )}
      </p>
      <Gallery figures={HARMONIES} />
      <p>
        {t(
          'You also win if the other side cannot move, or on points if that is turned on: 1 for a circle, 2 for a triangle, 3 for a square and 5 for a pyramid.',
        )}
      </p>
    </div>
  )
}
