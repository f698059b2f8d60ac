import { phrase } from '@/lib/language/phrase'
import type { Drawing } from '../../drawing'
import { writeNumber } from '../choices'
import { listOf } from '../topic'
import { BLUE, drawing, filled, line, ORANGE, polygon, stroked, written } from './pen'

const LENGTH = 300
const MARGIN = 22
const Y = 44

const xOf = (share: number): number => MARGIN + share * LENGTH

/** A line in equal steps, with an arrow at one of its marks. Only the marks that `nameAt` names are numbered. */
export function numberLine(steps: number, arrow: number, nameAt: (mark: number) => string | false): Drawing {
  const names = listOf(steps + 1, nameAt)
  const x = xOf(arrow / steps)
  const list = names
    .map((name, mark) => (mark === arrow ? phrase('arrow') : name || phrase('mark')))
    .join(', ')
  const marks = names.map((name, mark) =>
    line([xOf(mark / steps), Y - (name ? 10 : 7)], [xOf(mark / steps), Y + (name ? 10 : 7)]),
  )
  return drawing(LENGTH + 2 * MARGIN, Y + 38, phrase('A number line in equal steps: {list}.', { list }), [
    stroked([line([xOf(0), Y], [xOf(1), Y]), ...marks]),
    filled(
      [polygon([x, 31], [x - 10, 17], [x - 4, 17], [x - 4, 3], [x + 4, 3], [x + 4, 17], [x + 10, 17])],
      ORANGE,
      1,
    ),
    ...names.flatMap((name, mark) => (name ? written(name, [xOf(mark / steps), Y + 25], 19) : [])),
  ])
}

/** Jumps from each stop to the next. It is a sketch: the stops are evenly spaced, so that their names never touch. */
export function jumps(stops: number[], write = writeNumber, writeJump = write): Drawing {
  const path = stops.filter((stop, at) => stop !== stops[at - 1])
  const sorted = [...path].sort((a, b) => a - b)
  const placeOf = (stop: number): number =>
    Math.round(xOf(0.05 + (0.9 * sorted.indexOf(stop)) / (path.length - 1)))
  const hops = path.slice(1).map((to, at) => ({ from: path[at] ?? to, to }))
  const arcs = hops.map(({ from, to }) => {
    const [start, end, way] = [placeOf(from), placeOf(to), Math.sign(to - from)]
    return `M${start} ${Y}Q${(start + end) / 2} ${Y - 40} ${end} ${Y}${line([end - way * 12, Y - 2], [end, Y], [end - way * 6, Y - 11])}`
  })
  const list = path.map((stop) => write(stop)).join(', ')
  return drawing(LENGTH + 2 * MARGIN, Y + 42, phrase('Jumps along a number line: {list}.', { list }), [
    stroked([
      line([0, Y + 6], [LENGTH + 2 * MARGIN, Y + 6]),
      ...path.map((stop) => line([placeOf(stop), Y + 1], [placeOf(stop), Y + 13])),
    ]),
    stroked(arcs, 2.5, BLUE),
    ...path.map((stop) => written(write(stop), [placeOf(stop), Y + 29], 19)),
    ...hops.map(({ from, to }) =>
      written(
        `${to > from ? '+' : '−'}${writeJump(Math.abs(to - from))}`,
        [(placeOf(from) + placeOf(to)) / 2, 10],
        17,
        BLUE,
      ),
    ),
  ])
}
