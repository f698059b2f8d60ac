import type { FontName } from './fonts'
import type { Size } from './paper'

// Everything is in points, from the top left of the page, with y running down.

export interface Paint {
  /** A colour as #rrggbb. A shape has no fill, and no stroke, unless it names one. */
  fill?: string
  stroke?: string
  /** 1 unless given. */
  strokeWidth?: number
  /** The lengths of a dash and of the gap after it. */
  dash?: [number, number]
}

export interface TextStyle {
  size: number
  font?: FontName
}

/** One line, whose baseline is at `y`. */
export interface Text extends TextStyle {
  kind: 'text'
  text: string
  x: number
  y: number
  /** Which part of the line is at `x`. Left unless given. */
  align?: 'left' | 'center' | 'right'
  /** Black unless given. */
  fill?: string
}

/** Shapes that are scaled, turned clockwise in degrees about their origin, and then moved to (x, y). */
export interface Group {
  kind: 'group'
  x: number
  y: number
  turn?: number
  scale?: number
  shapes: Shape[]
}

export type Figure = Paint &
  (
    | { kind: 'rect'; x: number; y: number; width: number; height: number; radius?: number }
    | { kind: 'circle'; x: number; y: number; radius: number }
    | { kind: 'line'; x1: number; y1: number; x2: number; y2: number }
    /** `d` is SVG path data. */
    | { kind: 'path'; d: string }
  )

export type Shape = Figure | Text | Group

/** What the preview and the PDF both draw. A page is made only when it is asked for. */
export interface Printout {
  title: string
  size: Size
  pageCount: number
  /** Counts from 0. */
  page(index: number): Shape[]
  /** What whoever prints should know, in whole sentences. */
  notes: string[]
}

export const BLACK = '#000000'

export const SHARE_LEFT_OF_X = { left: 0, center: 0.5, right: 1 }
