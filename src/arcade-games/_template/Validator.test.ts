import { expect, test } from 'vitest'
import { Simulation } from 'abacade/sdk/testing'
import * as rules from './Validator'

function hideGemIn(gem: number) {
  const game = new Simulation(rules, { players: ['Ana', 'Ben'], config: { boxes: 9 } })
  game.rig({ ...game.state, gem })
  const open = (playerId: string, box: number) => game.send({ type: 'OPEN', playerId, data: { box } })
  return { game, open }
}

test.each([
  [3, 'higher'],
  [5, 'lower'],
])('with the gem in box 4, box %i says %s and the turn passes', (box, hint) => {
  const { game, open } = hideGemIn(4)
  open('Ana', box)
  expect(game.view().boxes[box]).toBe(hint)
  expect(game.turn).toEqual(['Ben'])
})

test('a box opens only once', () => {
  const { open } = hideGemIn(4)
  open('Ana', 0)
  expect(open('Ben', 0)).toMatchObject({ ok: false, message: 'Pick a box that is still closed.' })
})

test('whoever finds the gem wins', () => {
  const { game, open } = hideGemIn(4)
  open('Ana', 0)
  open('Ben', 4)
  expect(game.result?.players).toMatchObject([
    { playerId: 'Ben', outcome: 'won' },
    { playerId: 'Ana', outcome: 'lost' },
  ])
})
