import { phrase } from '@/lib/language/phrase'
import type { Drawing } from '../../drawing'
import { listOf } from '../topic'
import { box, circle, drawing, filled, polygon, toward, written, type Point } from './pen'

const METALS = { copper: '#eab08a', silver: '#dde2ea', gold: '#f5d56b', paper: '#c5e3bd' }
const CELL = 70

export interface Coin {
  /** In pence or cents. */
  value: number
  radius: number
  metal: keyof typeof METALS
  sides?: number
}

function outlineOf({ radius, metal, sides }: Coin, [x, y]: Point): string {
  if (metal === 'paper') return box([x - radius, y - radius / 2], 2 * radius, radius)
  return sides
    ? polygon(...listOf(sides, (at) => toward([x, y], radius, (360 * at) / sides)))
    : circle([x, y], radius)
}

export function coins(purse: Coin[], write: (value: number) => string): Drawing {
  const columns = purse.length > 3 ? Math.ceil(purse.length / 2) : purse.length
  const shapes = purse.flatMap((coin, at) => {
    const centre: Point = [((at % columns) + 0.5) * CELL, (Math.floor(at / columns) + 0.5) * CELL]
    return [filled([outlineOf(coin, centre)], METALS[coin.metal]), written(write(coin.value), centre, 18)]
  })
  const list = purse.map(({ value }) => write(value)).join(', ')
  return drawing(
    columns * CELL,
    Math.ceil(purse.length / columns) * CELL,
    phrase('Money: {list}.', { list }),
    shapes,
  )
}
