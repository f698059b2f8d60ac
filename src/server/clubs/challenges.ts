import { randomInt } from 'node:crypto'
import { and, eq, gt, inArray, lt, type SQL } from 'drizzle-orm'
import { CLUB_LIMITS } from '@/lib/clubs/limits'
import { isRefusal, refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { pairQueue } from '@/lib/clubs/queue'
import type { NewChallenge } from '@/lib/clubs/requests'
import { isOverDays } from '@/lib/clubs/terms'
import { sidesOf } from '@/lib/clubs/tournaments/field'
import type { ChallengeView } from '@/lib/clubs/views'
import { phrase } from '@/lib/language/phrase'
import { randomId } from '@/lib/random-id'
import { ratingsIn } from '../stats/ratings'
import { isHere, memberIn, NO_MEMBER, ownMember, seesRatings, type Access } from './access'
import { facesOf } from './faces'
import { isInPlay } from './field'
import { agreeTerms, busyIn, findMatch, furnish, matchRow, termsView, unfinishedOf } from './matches'
import { DAY_MS, DONE, MINUTE_MS, type ClubParts, type Row } from './parts'
import { blocksAmong } from './ties'

export type Challenge = Row<'challenges'>

const GONE = refusal('stale', phrase('That challenge is not open any more.'))
/** It does not say who has blocked whom. */
const UNAVAILABLE = refusal('not-allowed', phrase('You cannot play with that member just now.'))
const NOT_FOR_YOU = refusal('not-allowed', phrase('That challenge is not for you.'))

const lifeOf = ({ config }: Pick<Challenge, 'config'>): number =>
  isOverDays(config) ? 7 * DAY_MS : 15 * MINUTE_MS
const termsKey = ({ clubId, game, config, isRated }: Challenge): string =>
  JSON.stringify([clubId, game, config, isRated])

export async function challengesWhere({ database }: ClubParts, which: SQL | undefined): Promise<Challenge[]> {
  const { challenges } = database.tables
  return database.query
    .select()
    .from(challenges)
    .where(and(which, gt(challenges.expiresAt, Date.now())))
    .orderBy(challenges.createdAt)
}

export async function challengeViews(parts: ClubParts, rows: readonly Challenge[]): Promise<ChallengeView[]> {
  const faceOf = await facesOf(
    parts,
    rows.flatMap(({ fromId, toId }) => [fromId, toId]),
  )
  return rows.map((row) => {
    const { id, clubId, kind, fromId, toId, minRating, maxRating, isDeclined } = row
    const sides = { from: faceOf(fromId), to: toId === null ? null : faceOf(toId) }
    return { ...termsView(parts, row), ...sides, id, clubId, kind, minRating, maxRating, isDeclined }
  })
}

/** It takes the place of the sender's last to the same member, or of their place in the queue. */
export async function challenge(
  parts: ClubParts,
  access: Access,
  asked: NewChallenge,
): Promise<{ id: string } | Refusal> {
  const { challenges } = parts.database.tables
  const { playerId: fromId, clubId } = ownMember(access, asked.playerId)
  const { toId = null, minRating = null, maxRating = null } = asked
  if (toId === fromId) return refusal('not-allowed', phrase('You cannot challenge yourself.'))
  if (toId && (await memberIn(parts, clubId, toId))?.status !== 'in') return NO_MEMBER
  if (toId && (await blocksAmong(parts, [fromId]))(fromId, toId)) return UNAVAILABLE
  if ((minRating ?? maxRating) !== null && !seesRatings(access))
    return refusal('not-allowed', phrase('This club hides ratings, so a challenge cannot ask for one.'))
  const terms = await agreeTerms(parts, access.userId, asked)
  if (isRefusal(terms)) return terms
  const kind = toId ? 'direct' : asked.queue ? 'queue' : 'open'
  const now = Date.now()
  const row = {
    ...terms,
    id: randomId(),
    clubId,
    kind,
    fromId,
    toId,
    minRating,
    maxRating,
    createdAt: now,
  } as const
  return parts.database.transaction(async (transaction) => {
    const own = await transaction
      .select()
      .from(challenges)
      .where(and(eq(challenges.clubId, clubId), eq(challenges.fromId, fromId)))
    const replaced = own.filter(
      (other) =>
        other.expiresAt <= now ||
        (other.kind === kind && other.toId === toId && (kind !== 'open' || other.game === row.game)),
    )
    if (own.length - replaced.length >= CLUB_LIMITS.challengesPerPlayer)
      return refusal(
        'limit-reached',
        phrase('You can have {challengesPerPlayer} challenges at once. Cancel one first.', {
          challengesPerPlayer: CLUB_LIMITS.challengesPerPlayer,
        }),
      )
    await transaction.delete(challenges).where(
      inArray(
        challenges.id,
        replaced.map(({ id }) => id),
      ),
    )
    await transaction.insert(challenges).values({ ...row, expiresAt: now + lifeOf(row) })
    return { id: row.id }
  }, `club:${clubId}`)
}

/** Turns challenges into one match, unless one of them has been taken meanwhile or a player is not free. */
async function meet(
  parts: ClubParts,
  [taken, ...also]: [Challenge, ...Challenge[]],
  otherId: string,
): Promise<{ id: string; room: string | null } | Refusal> {
  const { tables } = parts.database
  const { challenges, matches } = tables
  const { clubId, fromId, config } = taken
  const playerIds = [fromId, otherId]
  const isSlow = isOverDays(config)
  if (!isSlow && (await isInPlay(parts, playerIds)))
    return refusal(
      'wrong-phase',
      phrase('One of you is in a tournament just now. Play when it is over, or sit it out.'),
    )
  const lentBy = (await memberIn(parts, clubId, fromId))?.userId ?? null
  const [firstId, secondId] = randomInt(2) === 0 ? [fromId, otherId] : [otherId, fromId]
  const row = matchRow({ ...taken, lentBy }, { round: 0, board: 0, firstId, secondId })
  const refused = await parts.database.transaction(async (transaction) => {
    const ids = [taken, ...also].map(({ id }) => id)
    const standing = await transaction.select().from(challenges).where(inArray(challenges.fromId, playerIds))
    if (standing.filter(({ id, isDeclined }) => ids.includes(id) && !isDeclined).length < ids.length)
      return GONE
    const unfinished = await unfinishedOf(tables, transaction, playerIds)
    const busy = busyIn(unfinished)
    if (!isSlow && playerIds.some((playerId) => busy.has(playerId)))
      return refusal('wrong-phase', phrase('One of you is in another game. Try again when it is over.'))
    const gamesOf = (playerId: string): number =>
      unfinished.filter((match) => sidesOf(match).includes(playerId)).length
    if (isSlow && playerIds.some((playerId) => gamesOf(playerId) >= CLUB_LIMITS.slowMatchesPerPlayer))
      return refusal(
        'limit-reached',
        phrase('A player can have {slowMatchesPerPlayer} games going at once.', {
          slowMatchesPerPlayer: CLUB_LIMITS.slowMatchesPerPlayer,
        }),
      )
    // Whoever sits down to a game is no longer looking for one.
    const spent = standing.filter((other) => ids.includes(other.id) || (!isSlow && !isOverDays(other.config)))
    await transaction.delete(challenges).where(
      inArray(
        challenges.id,
        spent.map(({ id }) => id),
      ),
    )
    await transaction.insert(matches).values(row)
  }, 'challenges')
  if (refused) return refused
  const match = await findMatch(parts, 'id', row.id)
  if (match) await furnish(parts, match)
  return { id: row.id, room: row.room ?? null }
}

export async function answerChallenge(
  parts: ClubParts,
  access: Access,
  asked: Challenge,
  { playerId, answer }: { playerId: string; answer: 'accept' | 'decline' | 'cancel' },
): Promise<object> {
  const { query, tables } = parts.database
  const { challenges } = tables
  const { id, kind, fromId, toId, minRating, maxRating } = asked
  ownMember(access, playerId)
  if (answer === 'cancel') {
    if (fromId !== playerId) return NOT_FOR_YOU
    await query.delete(challenges).where(eq(challenges.id, id))
    return DONE
  }
  if (fromId === playerId || (toId !== playerId && (kind !== 'open' || answer === 'decline')))
    return NOT_FOR_YOU
  if (asked.expiresAt <= Date.now()) return GONE
  if (answer === 'decline') {
    // It stays for a minute, so that its sender learns what became of it.
    await query
      .update(challenges)
      .set({ isDeclined: true, expiresAt: Date.now() + MINUTE_MS })
      .where(eq(challenges.id, id))
    return DONE
  }
  if ((await blocksAmong(parts, [playerId]))(playerId, fromId)) return UNAVAILABLE
  const rating = Math.round((await ratingsIn(parts.database, asked, [playerId]))(playerId))
  if (rating < (minRating ?? -Infinity) || rating > (maxRating ?? Infinity))
    return refusal('not-allowed', phrase('That challenge is for players with another rating than yours.'))
  return meet(parts, [asked], playerId)
}

/** Pairs those who want the same game in the same club. False if nobody is in any queue. */
export async function serveQueues(parts: ClubParts): Promise<boolean> {
  const { query, tables } = parts.database
  const { challenges, clubMembers } = tables
  const rows = await query
    .select({ challenge: challenges, seenAt: clubMembers.seenAt })
    .from(challenges)
    .innerJoin(
      clubMembers,
      and(eq(clubMembers.clubId, challenges.clubId), eq(clubMembers.playerId, challenges.fromId)),
    )
    .where(and(eq(challenges.kind, 'queue'), gt(challenges.expiresAt, Date.now())))
  const queues = new Map<string, Challenge[]>()
  for (const { challenge: row, seenAt } of rows)
    if (isHere({ seenAt }) || isOverDays(row.config))
      queues.set(termsKey(row), [...(queues.get(termsKey(row)) ?? []), row])
  for (const [first, ...others] of queues.values()) {
    if (!first || others.length === 0) continue
    const playerIds = [first, ...others].map(({ fromId }) => fromId)
    const ratingOf = await ratingsIn(parts.database, first, playerIds)
    const isBlocked = await blocksAmong(parts, playerIds)
    const seekers = [first, ...others].map((row) => ({
      row,
      rating: ratingOf(row.fromId),
      since: row.createdAt,
    }))
    for (const [a, b] of pairQueue(seekers, Date.now(), (x, y) => !isBlocked(x.row.fromId, y.row.fromId)))
      await meet(parts, [a.row, b.row], b.row.fromId)
  }
  return rows.length > 0
}

export async function dropExpired({ database: { query, tables } }: ClubParts): Promise<void> {
  await query.delete(tables.challenges).where(lt(tables.challenges.expiresAt, Date.now()))
}
