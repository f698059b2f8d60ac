import { setTimeout as sleep } from 'node:timers/promises'
import { WALLS } from './crowd.mjs'
import { gatherClass, send } from './drivers/people.mjs'

const SOURCE = { kind: 'topic', topic: 'times-tables', level: 2 }
const ACCURACY = 0.8

/** What a pupil does with what they have earned. Some of it they cannot afford, and it is refused. */
const SPENDING = {
  'market-day': ({ own }) => {
    const ware = ['goods', 'goods', 'decoration', 'streak', 'cover'][own.sales % 6]
    if (own.coins < 70) return false
    return ware
      ? { type: 'BUY', data: { ware, level: own[ware] + 1 } }
      : { type: 'GIVE', data: { given: own.given } }
  },
  'lantern-keep': ({ own: { sparks, built }, scene: { threats } }) => {
    const { path, kind } = threats[built % threats.length]
    return sparks > 0 && { type: 'BUILD', data: { path, kind: ['star', 'drop', 'heart'][kind], built } }
  },
}

/** A class game that has begun, in which each pupil goes at their own pace. */
export async function openClassGame({ url, game, pupils, looks }) {
  const connections = await gatherClass(url, game, pupils, looks)
  const [host] = connections
  await send(host, { type: 'SET_CONFIG', data: { source: SOURCE } })
  await send(host, { type: 'START_GAME' })
  while (host.session.state.phase !== 'countdown') await send(host, { type: 'GO_ON' })
  while (host.session.state.phase !== 'play') await sleep(50)

  async function answerFor(room) {
    const { at, question, hand } = room.session.state
    if (!question) return false
    const [a, b] = question.prompt.split(' × ')
    const right = question.choices.findIndex(({ text }) => text === String(a * b))
    // In a team, whoever holds the answer gives it.
    if (right < 0) return false
    const choice =
      Math.random() < ACCURACY
        ? right
        : (hand ?? [...question.choices.keys()]).find((other) => other !== right)
    const { ok } = await room.send({ type: 'ANSWER', data: { at, given: [choice] } })
    const spending = ok && SPENDING[game]?.(room.session.state)
    if (spending) await room.send(spending)
    return ok
  }

  return {
    code: host.code,
    /** Each pupil tries once in about `gap` ms. Resolves to how many answers were taken. */
    async play({ ms, gap }) {
      const end = performance.now() + ms
      let answers = 0
      const playing = connections.slice(WALLS).map(async (room) => {
        for (
          let wait = Math.random() * gap;
          performance.now() + wait < end;
          wait = gap * (0.5 + Math.random())
        ) {
          await sleep(wait)
          if (await answerFor(room)) answers++
        }
      })
      await Promise.all([...playing, sleep(ms)])
      return { answers }
    },
    close: () => connections.forEach((room) => room.close()),
  }
}
