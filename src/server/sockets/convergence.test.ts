import { expect, test } from 'vitest'
import type { Answer, Move } from 'abacade/client'
import { Random } from '@/lib/arcade/game/random'
import { replay } from '@/lib/arcade/saved-games/replay'
import { faceOf, viewerFor } from '@/lib/arcade/engine/view'
import { tallyGame } from '../testing/tally-game'
import { testArcade } from '../testing/test-arcade'
import { timeMachine } from '../testing/time-machine'

const STEPS = 260
const STANDARD = ['START_GAME', 'REMATCH', 'RESUME_GAME', 'RESUME_GAME', 'PAUSE_GAME', 'GO_TO_SETUP', 'UNDO']

const OWN_MOVES: Record<string, (random: Random) => Move> = {
  matching: (random) => ({ type: 'FLIP_CARD', data: { index: random.int(0, 12) } }),
  tally: (random) => ({ type: 'ADD', data: { amount: random.int(0, 9) } }),
}

test.each(['matching', 'tally'].flatMap((game) => [1, 2].map((seed) => [game, seed] as const)))(
  '%s, seed %i: after random moves, duplicates and disconnects, every client and a replay agree with the server',
  async (game, seed) => {
    const random = new Random(`convergence:${seed}`)
    const skip = timeMachine()
    const arcade = await testArcade({ games: { tally: tallyGame() } })
    const host = await arcade.host(['Ana', 'Ben'], { game })
    const devices = [
      host,
      await arcade.join(host.code, 'Cy'),
      await arcade.join(host.code, 'Di'),
      await arcade.join(host.code),
    ]
    const open = async () => (await arcade.services.rooms.open.open(host.code))!
    await host.room.send({ type: 'START_GAME' })

    const sent: { device: (typeof devices)[number]; move: Move; answer: Promise<Answer> }[] = []
    for (let step = 0; step < STEPS; step++) {
      const onTurn = devices.find(({ ids, room }) =>
        ids.some((id) => room.session.turn.length === 1 && room.session.turn.includes(id)),
      )
      const device = onTurn && random.chance(0.7) ? onTurn : random.pick(devices)
      const made = random.chance(0.12) ? { type: random.pick(STANDARD) } : OWN_MOVES[game]!(random)
      const playerId = random.pick([...device.ids, host.id])
      const next =
        sent.length > 0 && random.chance(0.15)
          ? random.pick(sent)
          : { device, move: { ...made, playerId, id: `m${step}` } }
      sent.push({ ...next, answer: next.device.room.send(next.move) })

      if (random.chance(0.03)) [...(await open()).visitors][random.int(0, 3)]?.socket.conn.close()
      if (step === STEPS / 2) await arcade.restart()
      if (random.chance(0.2)) skip(800)
      if (random.chance(0.3) && next.device.room.online) await sent.at(-1)!.answer
    }

    const answers = await Promise.all(sent.map(({ answer }) => answer))
    await host.room.send({ type: 'PAUSE_GAME' })
    const live = await open()
    const serverViews = () =>
      devices.map(({ room }) => {
        const { rules, session } = live.session.runner
        return {
          ...faceOf(rules, session, viewerFor(session, room.viewerId, room.viewerId === live.room.hostId)),
          revision: session.revision,
        }
      })
    await expect
      .poll(() =>
        devices.every(
          ({ room }) => room.online && room.session.revision === live.session.runner.session.revision,
        ),
      )
      .toBe(true)
    expect(
      devices.map(
        ({
          room: {
            session: { id: _id, game: _game, time: _time, ...view },
          },
        }) => view,
      ),
    ).toEqual(serverViews())

    const { rules, session } = live.session.runner
    const log = await arcade.services.sessions.readLog(live.session.id, 1)
    const replayed = replay(rules, log.slice(0, session.revision))
    expect(replayed.ok && replayed.session).toEqual(session)

    const revisionsById = new Map<string, Set<number>>()
    answers.forEach((answer, index) => {
      const id = sent[index]!.move.id!
      if (answer.ok) revisionsById.set(id, (revisionsById.get(id) ?? new Set<number>()).add(answer.revision))
    })
    expect(revisionsById.size).toBeGreaterThan(5)
    expect([...revisionsById.values()].filter(({ size }) => size > 1)).toEqual([])
    expect(arcade.logged).toEqual([])
  },
)
