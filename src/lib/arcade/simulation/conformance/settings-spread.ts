import type { Random } from '../../game/random'
import type { GameValidator } from '../../game/validator'
import { asShape, shapeOf, valuesOf, type Shape } from './schema-values'

const SOURCES = [
  { kind: 'topic', topic: 'times-tables', level: 'own' },
  { kind: 'mix', sources: [{ kind: 'topic', topic: 'times-tables', level: 1 }] },
]

/** Deals a setting's values like cards, so that each comes up once before any comes up again. */
function dealer(shape: Shape, random: Random): () => unknown {
  // Free text names something outside the game, which cannot be made up.
  const isFreeText = shape.type === 'string' && !shape.enum
  const values = shape.isSource ? SOURCES : isFreeText ? [] : valuesOf(shape, random)
  let left: unknown[] = []
  return () => {
    if (left.length === 0) left = random.shuffle([...new Set([...values, shape.default])])
    return left.pop()
  }
}

/** Returns a function that gives other valid settings each time, drawn from the game's config schema. */
export function spreadSettings(
  { config }: GameValidator,
  random: Random,
): (playerIds: readonly string[]) => Record<string, unknown> {
  const fields = Object.entries(shapeOf(config).properties ?? {}).map(([name, part]) => {
    const shape = asShape(part)
    const deal = dealer(shape.perPlayer ? asShape(shape.additionalProperties) : shape, random)
    return { name, deal, perPlayer: shape.perPlayer }
  })
  return (playerIds) => {
    const dealt = fields.map(({ name, deal, perPlayer }) => {
      if (!perPlayer) return { [name]: deal() }
      // Some players never choose, and so are missing from the setting.
      const choosers = playerIds.filter(() => random.chance(0.75))
      return { [name]: Object.fromEntries(choosers.map((playerId) => [playerId, deal()])) }
    })
    // A value that clashes with the others is left out. It gets a second try, since a later one may make room for it.
    const inTurn = random.shuffle(dealt)
    return [...inTurn, ...inTurn].reduce((settings, change) => {
      const changed = { ...settings, ...change }
      return config.safeParse(changed).success ? changed : settings
    }, {})
  }
}
