import { phrase } from '@/lib/language/phrase'
import { colorOf } from '@/lib/soroban/colors'
import { placeName } from '@/lib/soroban/description'
import { digitsOf } from '@/lib/soroban/digits'
import { layOut, type Box } from '@/lib/soroban/geometry'
import type { Drawing } from '../../drawing'
import { box, drawing, filled, GREY, INK, polygon, WHITE } from './pen'

const WOOD = '#b98552'
const COLORING = { colorScheme: 'place-value', colorPalette: 'colorblind' } as const

const outline = ({ x, y, width, height }: Box): string => box([x, y], width, height)
const diamond = ({ x, y }: { x: number; y: number }): string =>
  polygon([x - 5, y - 13], [x + 5, y - 13], [x + 21, y], [x + 5, y + 13], [x - 5, y + 13], [x - 21, y])

export function beads(value: number, columnCount: number): Drawing {
  const { width, height, frame, field, bar, columns } = layOut(digitsOf(value, columnCount))
  // Bead by bead, since "3 one-beads" would be the answer.
  const list = columns
    .map(({ place, beads }) => {
      const names = beads
        .filter(({ active }) => active)
        .map(({ bead }) => (bead === 'heaven' ? phrase('five-bead') : phrase('one-bead')))
      return `${placeName(place)}: ${names.join(', ') || phrase('none')}`
    })
    .reverse()
    .join('; ')
  return drawing(width, height, phrase('An abacus, with these beads at the bar. {list}.', { list }), [
    filled([outline(frame)], WOOD, 1),
    filled([outline(field)], WHITE, 1),
    filled(
      columns.map(({ rod }) => outline(rod)),
      GREY,
      0.5,
    ),
    filled([outline(bar)], INK, 1),
    filled(
      columns.flatMap(({ beads }) => beads.filter(({ active }) => !active).map(diamond)),
      WHITE,
      1,
    ),
    ...columns.map(({ place, beads }) =>
      filled(beads.filter(({ active }) => active).map(diamond), colorOf(COLORING, place), 1),
    ),
  ])
}
