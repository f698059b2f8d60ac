import { phrase } from '@/lib/language/phrase'
import type { Drawing } from '../../drawing'
import { listOf } from '../topic'
import {
  BLUE,
  circle,
  drawing,
  filled,
  INK,
  line,
  ORANGE,
  stroked,
  toward,
  WHITE,
  written,
  type Point,
} from './pen'

const CENTRE: Point = [100, 100]

function labelOf(hour: number, minute: number): string {
  const [number, marks] = [Math.floor(minute / 5) || 12, minute % 5]
  const short =
    minute === 0
      ? phrase('The short hand is on the {hour}.', { hour })
      : phrase('The short hand is between the {hour} and the {next}.', { hour, next: (hour % 12) + 1 })
  const long =
    marks === 0
      ? phrase('The long hand is on the {number}.', { number })
      : phrase('The long hand is on small mark {marks} after the {number}.', { marks, number })
  return `${phrase('A clock.')} ${short} ${long}`
}

/** The time is in minutes after midnight. */
export function clock(time: number, marksMinutes = false): Drawing {
  const marks = listOf(60, (mark) => mark)
    .filter((mark) => marksMinutes || mark % 5 === 0)
    .map((mark) => line(toward(CENTRE, mark % 5 ? 91 : 86, mark * 6), toward(CENTRE, 96, mark * 6)))
  return drawing(200, 200, labelOf(Math.floor(time / 60) % 12 || 12, time % 60), [
    filled([circle(CENTRE, 97)], WHITE, 4),
    stroked(marks, 1.5),
    stroked([line(CENTRE, toward(CENTRE, 44, time / 2))], 8, ORANGE),
    stroked([line(CENTRE, toward(CENTRE, 88, time * 6))], 3.5, BLUE),
    ...listOf(12, (at) => written(at + 1, toward(CENTRE, 72, (at + 1) * 30), 20)),
    filled([circle(CENTRE, 4)], INK),
  ])
}
