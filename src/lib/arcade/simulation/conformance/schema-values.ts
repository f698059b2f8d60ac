import * as z from 'zod'
import type { Random } from '../../game/random'

export type Shape = z.core.JSONSchema.JSONSchema

const FAR = 1_000_000
// Names that every object has, which catch a lookup in a record that trusts its key.
const AWKWARD_TEXTS = ['', 'a', '7', '__proto__', 'constructor']

export function shapeOf(schema: z.ZodType): Shape {
  return z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' })
}

/** JSON Schema also allows `true`, `false` and lists where a shape goes. They say nothing about values. */
export function asShape(part: unknown): Shape {
  return typeof part === 'object' && !Array.isArray(part) ? { ...part } : {}
}

function numbersOf(
  { minimum = -FAR, maximum = FAR, multipleOf = 1, presets }: Shape,
  random: Random,
): number[] {
  const [low, high] = [Math.max(minimum, -FAR), Math.min(maximum, FAR)]
  const small = Math.min(Math.max(low, 0) + multipleOf * random.int(0, 9), high)
  return [low, high, small, ...(z.array(z.number()).safeParse(presets).data ?? [])]
}

/** A spread of the values that a shape allows: every listed one, and the ends of every range. */
export function valuesOf(shape: Shape, random: Random): unknown[] {
  const options = shape.anyOf ?? shape.oneOf
  if (options) return options.flatMap((option) => valuesOf(option, random))
  if ('const' in shape) return [shape.const]
  if (shape.enum) return shape.enum
  switch (shape.type) {
    case 'boolean':
      return [true, false]
    case 'integer':
    case 'number':
      return numbersOf(shape, random)
    case 'string':
      return AWKWARD_TEXTS
    case 'array': {
      const items = valuesOf(asShape(shape.items), random)
      return [[], random.sample(items, shape.minItems || 1), items]
    }
    case 'object': {
      const fields = Object.entries(shape.properties ?? {})
      const draw = (): unknown =>
        Object.fromEntries(fields.map(([name, part]) => [name, random.pick(valuesOf(asShape(part), random))]))
      return [draw(), draw(), draw()]
    }
    default:
      return [null]
  }
}
