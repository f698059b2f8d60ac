import type { Drawing } from '../../drawing'

export type Shape = Drawing['shapes'][number]
export type Point = readonly [x: number, y: number]

export const INK = '#1f2a44'
export const WHITE = '#ffffff'
export const GREY = '#8a93a6'
export const BLUE = '#2563c9'
export const PALE_BLUE = '#a9cdf7'
export const ORANGE = '#c8500a'
export const PALE_ORANGE = '#ffcf8f'

/** A drawing is stored with each game, so its numbers are kept short. */
const short = (value: number): number => Math.round(value * 10) / 10 || 0
const at = ([x, y]: Point): string => `${short(x)} ${short(y)}`

export const line = (...points: Point[]): string => `M${points.map(at).join('L')}`

export const polygon = (...points: Point[]): string => `${line(...points)}Z`

export function box([x, y]: Point, width: number, height: number): string {
  return `M${at([x, y])}h${short(width)}v${short(height)}h${short(-width)}Z`
}

export function circle([x, y]: Point, radius: number): string {
  const half = `a${radius} ${radius} 0 0 0`
  return `M${at([x - radius, y])}${half} ${2 * radius} 0${half} ${-2 * radius} 0Z`
}

/** Degrees run clockwise from the top, as on a clock. */
export function toward([x, y]: Point, distance: number, degrees: number): Point {
  const radians = (degrees * Math.PI) / 180
  return [x + distance * Math.sin(radians), y - distance * Math.cos(radians)]
}

export function wedge(centre: Point, radius: number, from: number, to: number): string {
  const arc = `A${radius} ${radius} 0 ${Number(to - from > 180)} 1 ${at(toward(centre, radius, to))}`
  return `${line(centre, toward(centre, radius, from))}${arc}Z`
}

/** The lines between the squares of a box. */
export function squares([x, y]: Point, columns: number, rows: number, size: number): string {
  let d = ''
  for (let column = 1; column < columns; column++) d += `M${at([x + column * size, y])}v${short(rows * size)}`
  for (let row = 1; row < rows; row++) d += `M${at([x, y + row * size])}h${short(columns * size)}`
  return d
}

export function stroked(paths: string[], strokeWidth = 2, stroke = INK): Shape {
  return { kind: 'path', d: paths.join(''), stroke, strokeWidth }
}

export function filled(paths: string[], fill: string, strokeWidth = 2): Shape {
  return { kind: 'path', d: paths.join(''), fill, stroke: INK, strokeWidth }
}

/** Centred on its point. */
export function written(text: string | number, [x, y]: Point, size: number, fill?: string): Shape {
  return {
    kind: 'text',
    text: String(text),
    x: short(x),
    y: short(y + size * 0.35),
    size,
    align: 'center',
    ...(fill && { fill }),
  }
}

export function drawing(width: number, height: number, label: string, shapes: Shape[]): Drawing {
  return {
    width: short(width),
    height: short(height),
    label,
    shapes: shapes.filter((shape) => shape.kind === 'text' || shape.d),
  }
}
