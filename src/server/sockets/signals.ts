import * as z from 'zod'
import { OUTCOMES } from '@/lib/arcade/game/result'
import { seatOf } from '@/lib/arcade/game/seat'
import type { Signal } from '@/lib/arcade/protocol/messages'
import { parse } from '@/lib/arcade/protocol/parse'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { REACTION_NAMES } from '@/lib/arcade/room/reactions'
import { phrase } from '@/lib/language/phrase'
import type { LiveRoom } from '../rooms/live-room'
import type { Visitor } from '../rooms/visitor'

const share = z.number().min(0).max(1)

export const signalSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('presence'), playerId: z.string().max(64), data: z.unknown() }),
  z.object({
    kind: z.literal('reaction'),
    reaction: z.enum(REACTION_NAMES, phrase('Pick one of the reactions.')),
  }),
  z.object({
    kind: z.literal('point'),
    at: z.object({ spot: z.string().max(64).nullable(), x: share, y: share }).nullable(),
  }),
  z.object({
    kind: z.literal('progress'),
    progress: z.object({
      moves: z.int().min(0),
      done: share.nullable(),
      outcome: z.enum(OUTCOMES).nullable(),
      score: z.number().nullable(),
    }),
  }),
])

function checkPresence(
  live: LiveRoom,
  from: Visitor,
  signal: Signal & { kind: 'presence' },
): Signal | Refusal {
  const { rules, liveSeats = [] } = live.session.runner
  if (seatOf(liveSeats, signal.playerId)?.owner !== from.memberId)
    return refusal('not-your-seat', phrase('That is not your player.'))
  const data = parse(rules.validator.presence?.nullable() ?? z.null(), signal.data)
  if (!data.ok) return data
  from.sharing.add(signal.playerId)
  return { ...signal, data: data.value }
}

/** The signal as it may be passed on, or why it may not. */
export function checkSignal(live: LiveRoom, from: Visitor, signal: Signal): Signal | Refusal {
  const { room } = live
  switch (signal.kind) {
    case 'presence':
      return checkPresence(live, from, signal)
    case 'reaction':
      return room.options.reactions
        ? signal
        : refusal('not-allowed', phrase('The host has turned reactions off.'))
    case 'point':
      return from.memberId === room.hostId
        ? signal
        : refusal('not-allowed', phrase('Only the host can point.'))
    case 'progress':
      return room.tryOut
        ? signal
        : refusal('wrong-phase', phrase('Nobody is trying a game on their own now.'))
  }
}
