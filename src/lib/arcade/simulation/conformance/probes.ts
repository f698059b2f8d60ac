import { advance, type Advanced } from '../../engine/advance'
import type { Action } from '../../engine/entry'
import type { GameRules } from '../../game/manifest'
import { Random } from '../../game/random'
import type { Session } from '../../engine/session'
import { shapeOf, valuesOf } from './schema-values'
import type { Snapshot } from './subject'

export type Probe = Action & { kind: 'move' }

const PROBES_PER_MOVE = 3

/**
 * Returns a function that makes up moves for a snapshot, from any seat, in or out of turn: values from the ends of
 * each move's schema, and real moves from other times in the game.
 */
export function prober({ validator }: GameRules): (snapshot: Snapshot) => Probe[] {
  const moves = Object.entries(validator.moves).map(([type, { by, schema }]) => ({
    type,
    by,
    shape: shapeOf(schema),
  }))
  return ({ trial, session, play }) => {
    if (play.result) return []
    const random = new Random(`${trial.label}:${session.revision}`)
    const senders = new Set(
      [...play.awaited.slice(0, 1), random.pick(play.seats)].map(({ playerId }) => playerId),
    )
    return moves.flatMap(({ type, by, shape }) => {
      const real = trial.log.flatMap((entry) =>
        entry.kind === 'move' && entry.type === type ? [entry.data] : [],
      )
      const madeUp = random.sample(valuesOf(shape, random), PROBES_PER_MOVE)
      return [...madeUp, ...random.sample(real, 1)].flatMap((data) =>
        (by === 'host' ? [null] : [...senders]).map((playerId): Probe => ({
          kind: 'move',
          type,
          playerId,
          data,
        })),
      )
    })
  }
}

export function tryProbe(rules: GameRules, session: Session, probe: Probe): Advanced {
  return advance(rules, session, { ...probe, at: session.time })
}

export function describeProbe({ type, data, playerId }: Probe): string {
  return `${type} ${JSON.stringify(data)} from ${playerId ?? 'the host'}`
}
