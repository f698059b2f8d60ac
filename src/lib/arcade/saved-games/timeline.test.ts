import fc from 'fast-check'
import { expect, test } from 'vitest'
import { replay } from './replay'
import { Simulation } from '../simulation/simulation'
import { countUp } from '../engine/testing/count-up'
import { Timeline } from './timeline'

const endless = { ...countUp, validator: { ...countUp.validator, result: () => null } }

test('any point of a game with undos is found again, in any order', () => {
  const moves = fc.array(fc.constantFrom('ADD', 'ADD', 'UNDO'), { minLength: 60, maxLength: 120 })
  fc.assert(
    fc.property(moves, fc.array(fc.nat(), { minLength: 10 }), (types, visits) => {
      const game = new Simulation(endless, { players: ['Ann', 'Ben'] })
      for (const type of types)
        game.send({ type, playerId: type === 'ADD' ? game.turn[0] : undefined, data: { count: 'roll' } })
      const timeline = new Timeline(endless, game.log.length)
      expect(replay(endless, game.log, { onApplied: timeline.note }).ok).toBe(true)
      for (const count of visits.map((visit) => 1 + (visit % game.log.length)))
        expect(timeline.after(count)).toEqual(game.history[count])
    }),
    { seed: 1, numRuns: 30 },
  )
})
