import { stretchesOf } from '@/lib/notation/stretches'
import { termsOf, type Term } from '@/lib/notation/terms'
import { runsRightToLeft } from './runs'
import { BLACK, type Shape, type TextStyle } from './shapes'
import type { Typesetter } from './typesetter'

/** Shapes that start at the origin, on the baseline. */
export interface Box {
  width: number
  above: number
  below: number
  shapes: Shape[]
}

// In ems.
const ABOVE = 0.8
const BELOW = 0.1
/** The height of a minus sign, and of a fraction's line. */
const AXIS = 0.32
const GAP = 0.12
const RULE = 0.06
const IN_FRACTION = 0.9
const RAISED = 0.7
const OPERATOR = /^[+−×÷·±=<>≤≥≠≈→]$/

export const moved = (shapes: Shape[], x: number, y: number): Shape => ({ kind: 'group', x, y, shapes })

/** Boxes, each with the place of its origin, as one. */
function gathered(width: number, placed: [box: Box, x: number, y: number][], more: Shape[] = []): Box {
  return {
    width,
    above: Math.max(0, ...placed.map(([{ above }, , y]) => above - y)),
    below: Math.max(0, ...placed.map(([{ below }, , y]) => below + y)),
    shapes: [...placed.map(([{ shapes }, x, y]) => moved(shapes, x, y)), ...more],
  }
}

function inRow(boxes: Box[]): Box {
  let width = 0
  const placed = boxes.map((box): [Box, number, number] => [box, (width += box.width) - box.width, 0])
  return gathered(width, placed)
}

const stroke = (d: string, size: number): Shape => ({
  kind: 'path',
  d,
  stroke: BLACK,
  strokeWidth: RULE * size,
})

function textBox(text: string, style: TextStyle, type: Typesetter): Box {
  return {
    width: type.width(text, style),
    above: ABOVE * style.size,
    below: BELOW * style.size,
    shapes: [{ kind: 'text', text, x: 0, y: 0, ...style }],
  }
}

function fraction(over: Box, under: Box, size: number): Box {
  const [gap, axis] = [GAP * size, -AXIS * size]
  const width = Math.max(over.width, under.width) + 4 * gap
  return gathered(
    width,
    [
      [over, (width - over.width) / 2, axis - gap - over.below],
      [under, (width - under.width) / 2, axis + gap + under.above],
    ],
    [stroke(`M${gap} ${axis}H${width - gap}`, size)],
  )
}

function root(inside: Box, degree: Box, size: number): Box {
  const [gap, tick] = [GAP * size, size / 5]
  const [left, top, hook] = [
    Math.max(0, degree.width - 1.5 * tick),
    -inside.above - gap,
    inside.below - size / 2,
  ]
  const start = left + 3 * tick + gap / 2
  const end = start + inside.width + gap
  const sign = `M${left} ${hook + gap}L${left + gap} ${hook}L${left + 1.5 * tick} ${inside.below}L${left + 3 * tick} ${top}H${end}`
  const box = gathered(
    end + gap,
    [
      [degree, 0, hook - gap],
      [inside, start, 0],
    ],
    [stroke(sign, size)],
  )
  return { ...box, above: Math.max(box.above, gap - top) }
}

function rowOf(terms: Term[], style: TextStyle, type: Typesetter): Box {
  const { size } = style
  const inner = (of: Term[], share = 1): Box => rowOf(of, { ...style, size: size * share }, type)
  const boxes: Box[] = []
  let run = ''
  const endRun = (): void => {
    if (run) boxes.push(textBox(run, style, type))
    run = ''
  }
  const boxOf = (term: Exclude<Term, { text: string }>): Box => {
    if (term.kind === 'fraction')
      return fraction(inner(term.over, IN_FRACTION), inner(term.under, IN_FRACTION), size)
    if (term.kind === 'root') return root(inner(term.of), inner(term.degree, 1 / 2), size)
    const box = inner(term.of, term.kind === 'power' || term.kind === 'index' ? RAISED : 1)
    if (term.kind === 'group') return box
    if (term.kind === 'index') return gathered(box.width, [[box, 0, size / 5]])
    if (term.kind === 'power')
      return gathered(box.width, [[box, 0, size / 2 - (boxes.at(-1)?.above ?? ABOVE * size) - box.below]])
    const above = box.above + GAP * size
    return { ...box, above, shapes: [...box.shapes, stroke(`M0 ${-above}H${box.width}`, size)] }
  }
  for (const [at, term] of terms.entries()) {
    if (!('text' in term)) {
      endRun()
      boxes.push(boxOf(term))
      continue
    }
    const before = terms[at - 1]
    // The minus of a negative number keeps close to it.
    const isUnary =
      !before || (before.kind === 'sign' && (OPERATOR.test(before.text) || /[([,]/.test(before.text)))
    run += term.kind === 'sign' && OPERATOR.test(term.text) && !isUnary ? ` ${term.text} ` : term.text
  }
  endRun()
  return inRow(boxes)
}

/** One line of words and notation. Notation that cannot be drawn is printed as its source. */
export function lineBox(text: string, style: TextStyle, type: Typesetter): Box {
  const mark = runsRightToLeft(text) ? '\u200f' : ''
  const boxes = stretchesOf(text).map(({ source, tex }) => {
    const terms = tex && termsOf(tex)
    return terms ? rowOf(terms, style, type) : textBox(mark + source, style, type)
  })
  return inRow(mark ? boxes.reverse() : boxes)
}
