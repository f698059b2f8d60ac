import { phrase } from '@/lib/language/phrase'
import { refusal, type Refusal } from '../protocol/refusal'
import { isInGame, seatOf, type Seat } from '../game/seat'
import type { Play } from './session'
import type { Offer, OfferKind, Turns } from './turns'

const NOT_TURN_BASED = refusal('not-allowed', phrase('This game has no draws and no take-backs.'))
export const NO_OFFER: Refusal = refusal('stale', phrase('That offer no longer stands.'))

const rivalsOf = ({ seats }: Play, playerId: string): Seat[] =>
  seats.filter((seat) => seat.playerId !== playerId && isInGame(seat))

/** A bot lets a move be taken back, so only people are asked. */
export function whoMustAgree(play: Play, playerId: string): string[] {
  return rivalsOf(play, playerId).flatMap((seat) => (seat.bot ? [] : seat.playerId))
}

export function checkOffer(play: Play, kind: OfferKind, playerId: string): Refusal | undefined {
  const { turns } = play
  const seat = seatOf(play.seats, playerId)
  if (!turns) return NOT_TURN_BASED
  if (!seat || !isInGame(seat)) return refusal('not-your-seat', phrase('You are not in this game.'))
  if (turns.offer) return refusal('not-allowed', phrase('An offer is waiting for its answer.'))
  if (turns.offered[playerId]?.includes(kind))
    return refusal('not-allowed', phrase('Make a move before you ask again.'))
  if (kind === 'take-back')
    return turns.takeBackTo[playerId] === undefined
      ? refusal('not-allowed', phrase('You have no move to take back.'))
      : undefined
  const rivals = rivalsOf(play, playerId)
  if (rivals.length === 0) return refusal('not-allowed', phrase('A draw takes two.'))
  if (rivals.some(({ bot }) => bot)) return refusal('not-allowed', phrase('The bot wants to play on.'))
}

export function withOffer(play: Play, kind: OfferKind, by: string, since: number): Turns | Refusal {
  const refused = checkOffer(play, kind, by)
  if (refused || !play.turns) return refused ?? NOT_TURN_BASED
  const { offered } = play.turns
  const offer = { kind, by, since, waitingFor: whoMustAgree(play, by) }
  return {
    ...play.turns,
    offer,
    declined: undefined,
    offered: { ...offered, [by]: [...(offered[by] ?? []), kind] },
  }
}

export function offerTo({ turns }: Play, playerId: string): Offer | undefined {
  return turns?.offer?.waitingFor.includes(playerId) ? turns.offer : undefined
}

/** The last agreement to a take-back is an undo instead, so it never comes here. */
export function withReply(play: Play, playerId: string, accepts: boolean): Turns | Refusal {
  const { turns } = play
  const offer = offerTo(play, playerId)
  if (!turns || !offer) return NO_OFFER
  if (!accepts) return { ...turns, offer: null, declined: { kind: offer.kind, by: offer.by } }
  const waitingFor = offer.waitingFor.filter((other) => other !== playerId)
  if (waitingFor.length > 0) return { ...turns, offer: { ...offer, waitingFor } }
  return { ...turns, offer: null, ending: offer.kind === 'draw' ? 'agreement' : turns.ending }
}
