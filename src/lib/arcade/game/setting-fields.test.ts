import { describe, expect, test } from 'vitest'
import { validators } from '@/arcade-games/validators'
import { formHints, holdsValues, settingFields } from './setting-fields'

const games = Object.entries(validators).map(([name, { validator }]) => {
  const defaults = { ...validator.defaultConfig }
  const { config } = validator
  return { name, config, defaults, fields: settingFields(config), ...formHints(config, defaults) }
})

describe.each(games.filter(({ quickPicks }) => quickPicks.length > 0))('$name', (game) => {
  test('each quick pick is taken as it is, and is then the only one chosen', () => {
    for (const pick of game.quickPicks) {
      const config = { ...(game.config.parse({ ...game.defaults, ...pick.values }) as object) }
      expect(game.quickPicks.filter(({ values }) => holdsValues(config, values))).toEqual([pick])
    }
  })

  test('it opens on a quick pick, and what is up front is a setting', () => {
    expect(game.quickPicks.some(({ values }) => holdsValues(game.defaults, values))).toBe(true)
    expect(game.fields.map(({ name }) => name)).toEqual(expect.arrayContaining(game.upFront ?? []))
  })
})

test('where a number has presets, its box takes one step up from its least value', () => {
  const refused = games.flatMap(({ name, config, defaults, fields }) =>
    fields.flatMap((field) => {
      if (field.kind !== 'number' || !field.presets) return []
      const value = (field.least ?? field.min ?? 0) + field.step
      return config.safeParse({ ...defaults, [field.name]: value }).success ? [] : `${name} ${field.name}`
    }),
  )
  expect(refused).toEqual([])
})
