import { expect, onTestFinished, test, vi } from 'vitest'
import { refusal, RefusalError } from '../protocol/refusal'
import { SessionRunner } from './runner'
import { Simulation } from '../simulation/simulation'
import { countUp } from '../engine/testing/count-up'
import type { BotAnswer, Think } from './thinking'

const rules = { ...countUp, validator: { ...countUp.validator, botThinks: true } }
const TWO = { type: 'ADD', data: { count: 2 }, delay: 0 }

/** Ann has moved, and it is the bot's turn. */
async function hostWith(think: Think) {
  const game = new Simulation(rules, { players: ['Ann', { name: 'Bot', bot: 'hard' }] })
  const faults: unknown[] = []
  const host = new SessionRunner(
    rules,
    { session: game.session, time: 0, revisionsByMoveKey: [] },
    {
      store: async (writes) => void game.log.push(...writes.map(({ entry }) => entry)),
      readLog: async (from, to) => game.log.slice(from - 1, to),
      supply: async () => ({ ok: true, material: null }),
      think,
      publish: () => {},
      reportFault: (fault) => faults.push(fault),
    },
  )
  onTestFinished(() => host.suspend())
  const actor = { id: 'Ann', isHost: true, isLed: false, lineup: () => [] }
  const send = (type: string) =>
    new Promise((resolve) => host.submit({ type, data: { count: 1 } }, actor, resolve))
  await send('ADD')
  return {
    send,
    faults,
    counts: () => (host.session.play!.state as typeof game.state).added.map(({ count }) => count),
  }
}

test('a bot is asked once for each turn, and an answer to a turn that was undone is dropped', async () => {
  const asked: ((answer: BotAnswer) => void)[] = []
  const { send, counts } = await hostWith(() => new Promise((resolve) => asked.push(resolve)))
  for (const type of ['PAUSE_GAME', 'RESUME_GAME', 'UNDO', 'ADD']) await send(type)
  expect(asked).toHaveLength(2)
  asked[1]!(TWO)
  asked[0]!({ ...TWO, data: { count: 1 } })
  await expect.poll(counts).toEqual([1, 2])
})

test('if the other thread fails, that is reported and the bot still moves', async () => {
  const { faults, counts } = await hostWith(() => Promise.reject(new Error('no worker')))
  await expect.poll(counts).toEqual([1, 1])
  expect(faults).toEqual([new Error('no worker')])
})

test('a bot that overran its thread is not run on this one', async () => {
  const bot = vi.spyOn(rules.validator, 'bot')
  const { faults } = await hostWith(() =>
    Promise.reject(new RefusalError(refusal('game-error', 'Too slow.'))),
  )
  await expect.poll(() => faults).toHaveLength(1)
  expect(bot).not.toHaveBeenCalled()
})
