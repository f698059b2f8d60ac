import { expect, test, vi } from 'vitest'
import { formOf } from '@/lib/arcade/game/setting-fields'
import * as real from '@/lib/arcade/game/zod/real'
import * as standIns from '@/lib/arcade/game/zod/stand-ins'
import { playsWithoutZod } from './game-registry'
import { validators, type GameName } from './validators'

/** A game as a room's page loads it, and the way to give that page zod. */
async function inARoom(name: GameName) {
  vi.resetModules()
  vi.doMock('#zod', () => import('@/lib/arcade/game/zod/stand-ins'))
  const { loan } = await import('@/lib/arcade/game/zod/loan')
  const { game } = await (await import('./game-registry')).games[name]()
  return { game, lendZod: () => (loan.zod = real) }
}

test('every builder that the SDK offers has a stand-in', () => {
  expect(Object.keys(standIns).sort()).toEqual(Object.keys(real).sort())
})

test.each(playsWithoutZod)('%s loads without zod, and has its real schemas once zod comes', async (name) => {
  const { game, lendZod } = await inARoom(name)
  expect(() => game.defaultConfig).toThrow('needs zod')
  lendZod()
  const { validator } = validators[name]
  expect(formOf(game.validator)).toEqual(formOf(validator))
  expect(game.validateConfig(7)).toMatchObject({ ok: false, code: 'bad-settings' })
  for (const [type, { schema }] of Object.entries(game.validator.moves))
    expect(schema.toJSONSchema({ io: 'input' })).toEqual(
      validator.moves[type]!.schema.toJSONSchema({ io: 'input' }),
    )
})

test.each(playsWithoutZod)("%s's form survives the trip from the server", (name) => {
  const form = formOf(validators[name].validator)
  expect(JSON.parse(JSON.stringify(form))).toEqual(form)
})
