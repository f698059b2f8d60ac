// Each function writes out the sum that makes its claim true, or returns undefined if the claim is false.

export const LONE_RELATIONS = ['equal', 'multiple', 'divisor'] as const
export const HELPED_RELATIONS = ['sum', 'difference', 'product', 'ratio'] as const
export const RELATIONS = [...LONE_RELATIONS, ...HELPED_RELATIONS] as const
export type Relation = (typeof RELATIONS)[number]

export const needsHelper = (relation: Relation): boolean =>
  HELPED_RELATIONS.some((helped) => helped === relation)

type Sum = string | undefined

const plus = (x: number, y: number, result: number): Sum =>
  x + y === result ? `${x} + ${y} = ${result}` : undefined
const times = (x: number, y: number, result: number): Sum =>
  x * y === result ? `${x} × ${y} = ${result}` : undefined

function gap(x: number, y: number, result: number): Sum {
  return Math.abs(x - y) === result ? `${Math.max(x, y)} − ${Math.min(x, y)} = ${result}` : undefined
}

function quotient(x: number, y: number, result: number): Sum {
  const [high, low] = [Math.max(x, y), Math.min(x, y)]
  return low * result === high ? `${high} ÷ ${low} = ${result}` : undefined
}

/** `a` lands on `b`, with the helper `h` if the relation has one. */
export function captureSum(relation: Relation, a: number, b: number, h = 0): Sum {
  switch (relation) {
    case 'equal':
      return a === b ? `${a} = ${b}` : undefined
    case 'multiple':
      return a % b === 0 ? `${a} = ${a / b} × ${b}` : undefined
    case 'divisor':
      return b % a === 0 ? `${a} × ${b / a} = ${b}` : undefined
    case 'sum':
      return plus(a, h, b) ?? plus(b, h, a)
    case 'difference':
      return gap(a, h, b) ?? gap(b, h, a)
    case 'product':
    case 'ratio':
      return times(a, h, b) ?? times(b, h, a)
  }
}

export function ambushSum(x: number, y: number, target: number): Sum {
  return plus(x, y, target) ?? gap(x, y, target) ?? times(x, y, target) ?? quotient(x, y, target)
}

export interface Proportion {
  kind: 'arithmetic' | 'geometric' | 'harmonic'
  sum: string
}

export function proportionOf(a: number, middle: number, b: number): Proportion | undefined {
  if (a === b) return undefined
  const [low, high] = [Math.min(a, b), Math.max(a, b)]
  if (2 * middle === a + b) return { kind: 'arithmetic', sum: `${middle} − ${low} = ${high} − ${middle}` }
  if (middle * middle === a * b) return { kind: 'geometric', sum: `${middle} × ${middle} = ${low} × ${high}` }
  if (2 * a * b === middle * (a + b))
    return { kind: 'harmonic', sum: `2 × ${low} × ${high} = ${middle} × (${low} + ${high})` }
  return undefined
}
