import { and, desc, eq, inArray } from 'drizzle-orm'
import { refusal, RefusalError, type Refusal } from '@/lib/arcade/protocol/refusal'
import type { NewMessage } from '@/lib/clubs/requests'
import { isOverDays } from '@/lib/clubs/terms'
import { sidesOf } from '@/lib/clubs/tournaments/field'
import type { Message, TalkView, TypedPlace } from '@/lib/clubs/views'
import { phrase } from '@/lib/language/phrase'
import { randomId } from '@/lib/random-id'
import { idsOf, memberIn, NOT_FOUND, ownMember, type Access } from './access'
import { facesOf, type FaceOf } from './faces'
import { findTournament } from './field'
import { findMatch, unfinishedOf, type Match } from './matches'
import type { ClubParts, Row } from './parts'
import { findStudy, mayEdit, mayRead } from './study-access'
import { blocksAmong } from './ties'
import { checkText, checkVoice, mutingOf } from './typed-text'

const SHOWN = 50

const ONLY_PHRASES = refusal('not-allowed', phrase('Typing is off here. Pick one of the phrases.'))
const UNAVAILABLE = refusal('not-allowed', phrase('You cannot send that member a message just now.'))

interface Place {
  kind: TypedPlace
  /** As it is stored. Two members' is the same for both. */
  key: string
  toId?: string
  match?: Match
  isReadOnly?: boolean
}

/** Ends the call unless the place is in this club, and open to this user. */
async function placeFor(
  parts: ClubParts,
  access: Access,
  named: string,
  playerId: string | undefined,
): Promise<Place> {
  const [kind, id = '', moveId] = named.split(':')
  const clubId = access.club.id
  if (kind === 'member') {
    const pair = [ownMember(access, playerId).playerId, id]
    if (id !== playerId && (await memberIn(parts, clubId, id))?.status === 'in')
      return { kind, key: `member:${pair.sort().join(':')}`, toId: id }
  } else if (kind === 'match') {
    const match = await findMatch(parts, 'id', id)
    if (match?.clubId === clubId) return { kind, key: named, match }
  } else if (kind === 'study') {
    const study = await findStudy(parts, id)
    if (study?.clubId === clubId && mayRead(access, study))
      return { kind, key: named, isReadOnly: moveId !== undefined && !mayEdit(access, study) }
  } else if ((await findTournament(parts, id))?.clubId === clubId) return { kind: 'tournament', key: named }
  throw new RefusalError(NOT_FOUND)
}

export function messageView(
  { id, fromId, phrase, text, isSpectator, at }: Row<'messages'>,
  faceOf: FaceOf,
): Message {
  return { id, from: fromId === null ? null : faceOf(fromId), phrase, text, isSpectator, at }
}

/**
 * What may reach a user's screen now. While one of their players is in a game, what other members have said since it
 * began waits until it is over, wherever they said it, so that nobody can prompt them.
 */
export async function audibleTo(
  parts: ClubParts,
  playerIds: string[],
): Promise<(message: Row<'messages'>) => boolean> {
  const { query, tables } = parts.database
  const games = (await unfinishedOf(tables, query, playerIds)).filter(({ status }) => status === 'playing')
  const isBlocked = await blocksAmong(parts, playerIds)
  return ({ fromId, place, at, isSpectator, isHidden }) => {
    const isHeldBack = (game: Match): boolean =>
      place === `match:${game.id}`
        ? isSpectator
        : !isOverDays(game.config) &&
          at >= game.createdAt &&
          fromId !== null &&
          !sidesOf(game).includes(fromId)
    return !isHidden && !games.some(isHeldBack) && !playerIds.some((own) => fromId && isBlocked(own, fromId))
  }
}

export async function listen(
  parts: ClubParts,
  access: Access,
  named: string,
  playerId?: string,
): Promise<TalkView> {
  const { query, tables } = parts.database
  const { messages } = tables
  const { kind, key } = await placeFor(parts, access, named, playerId)
  const latest = await query
    .select()
    .from(messages)
    .where(and(eq(messages.clubId, access.club.id), eq(messages.place, key)))
    .orderBy(desc(messages.at))
    .limit(SHOWN)
  const heard = latest.filter(await audibleTo(parts, idsOf(access))).reverse()
  const unread = heard.flatMap(({ id, toId, isRead }) => (toId === playerId && !isRead ? id : []))
  if (unread.length > 0)
    await query.update(messages).set({ isRead: true }).where(inArray(messages.id, unread))
  const faceOf = await facesOf(
    parts,
    heard.map(({ fromId }) => fromId),
  )
  return {
    messages: heard.map((message) => messageView(message, faceOf)),
    isTyped: access.club.typedIn.includes(kind),
    muted: mutingOf(access.members.find((member) => member.playerId === playerId)),
  }
}

/** A leader who names no player speaks as a leader, and may always type. */
export async function say(
  parts: ClubParts,
  access: Access,
  { place, playerId, phrase: preset, text }: NewMessage,
): Promise<{ id: string } | Refusal> {
  const { query, tables } = parts.database
  const member = access.isLeader && playerId === undefined ? undefined : ownMember(access, playerId)
  const { kind, key, toId, match, isReadOnly } = await placeFor(parts, access, place, playerId)
  if (isReadOnly) return refusal('not-allowed', phrase('Only those who work on this study can add notes.'))
  if (text !== undefined && member && !access.club.typedIn.includes(kind)) return ONLY_PHRASES
  const refused = checkVoice(member) ?? (text === undefined ? undefined : checkText(text))
  if (refused) return refused
  if (playerId && toId && (await blocksAmong(parts, [playerId]))(playerId, toId)) return UNAVAILABLE
  const id = randomId()
  await query.insert(tables.messages).values({
    ...{ id, phrase: preset, text, toId },
    clubId: access.club.id,
    place: key,
    fromId: playerId,
    leaderId: member ? null : access.userId,
    isSpectator: match !== undefined && !sidesOf(match).includes(playerId ?? ''),
    at: Date.now(),
  })
  return { id }
}
