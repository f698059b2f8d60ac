import { expect, test } from 'vitest'
import * as matching from '@/arcade-games/matching/Validator'
import { Simulation } from '@/lib/arcade/simulation/simulation'
import { askBot } from '@/lib/arcade/runner/thinking'
import { think } from './think'

test("a bot's thread answers as the bot does, and goes on after a fault", async () => {
  const game = new Simulation(matching, { players: ['Ann'] })
  const { config, play } = game.session
  const context = {
    config,
    seats: play!.seats,
    now: 0,
    playerId: 'Ann',
    level: 'hard' as const,
    memory: undefined,
  }
  const question = { game: 'matching', view: game.view('Ann'), context, seed: 'seed' }
  await expect(think({ ...question, game: 'unknown' })).rejects.toThrow('not in the registry')
  expect(await think(question)).toEqual({ type: 'FLIP_CARD', ...askBot(matching.validator, question) })
})
