import { and, eq, inArray, isNotNull, ne, or, type SQL } from 'drizzle-orm'
import { isRefusal, refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { isSupplied } from '@/lib/arcade/game/validator'
import { playerById } from '@/lib/arcade/room/document'
import { canBeAnalysed } from '@/lib/clubs/analysis'
import { isOverDays, termsFor, titleOf, type Terms } from '@/lib/clubs/terms'
import { sidesOf, type Pairing } from '@/lib/clubs/tournaments/field'
import type { MatchDetail, MatchView, TermsView } from '@/lib/clubs/views'
import { phrase } from '@/lib/language/phrase'
import { randomId } from '@/lib/random-id'
import type { Queries } from '../db/database'
import type { Tables } from '../db/tables'
import { drawDoorlessCode } from '../rooms/room-store'
import { accessTo, memberIn, seesRatings, type Access } from './access'
import { facesOf, type FaceOf } from './faces'
import type { ClubParts, Row } from './parts'

export type Match = Row<'matches'>

/** How long a game waits for its players to come. */
export const NO_SHOW_MS = 60_000

const PUT_AWAY = refusal(
  'unknown-room',
  phrase('This game is over, and has been put away. You can find it in your club.'),
)

/** Checks all that could keep the game from being dealt later, such as a deck that is not the user's. */
export async function agreeTerms(
  { catalog, supplies }: ClubParts,
  userId: string,
  { game, config, rated }: { game: string; config: Record<string, unknown>; rated: boolean },
): Promise<Terms | Refusal> {
  const rules = catalog.find(game)
  if (!rules) return catalog.unknown(game)
  const terms = termsFor(rules, config, rated)
  if (isRefusal(terms) || !isSupplied(rules.validator, terms.config)) return terms
  const drawn = await supplies.draw(rules, { config: terms.config, playerIds: ['', ''] }, [userId])
  return drawn.ok ? terms : drawn
}

/** A bye is over as soon as it is made. */
export function matchRow(
  { clubId, game, config, variant, isRated, lentBy }: Terms & Pick<Match, 'clubId' | 'lentBy'>,
  pairing: Pairing,
): Tables['matches']['$inferInsert'] {
  const now = Date.now()
  const row = {
    ...pairing,
    id: randomId(),
    clubId,
    game,
    config,
    variant,
    lentBy,
    berserk: [],
    daring: [],
    createdAt: now,
  }
  return pairing.secondId === null
    ? { ...row, isRated: false, status: 'over', score: 1, ending: 'bye', finishedAt: now }
    : { ...row, isRated, status: 'new', room: drawDoorlessCode('match') }
}

export const isUnfinished = ({ matches }: Tables): SQL =>
  inArray(matches.status, ['new', 'waiting', 'playing'])

export const playedBy = ({ matches }: Tables, playerIds: string[]): SQL | undefined =>
  or(inArray(matches.firstId, playerIds), inArray(matches.secondId, playerIds))

export async function findMatch(
  { database }: ClubParts,
  by: 'id' | 'room' | 'replayId',
  value: string,
): Promise<Match | undefined> {
  const { matches } = database.tables
  return (await database.query.select().from(matches).where(eq(matches[by], value)))[0]
}

export function unfinishedOf(tables: Tables, queries: Queries, playerIds: string[]): Promise<Match[]> {
  return queries
    .select()
    .from(tables.matches)
    .where(and(isUnfinished(tables), playedBy(tables, playerIds)))
}

/** Those who are in a game at one sitting. */
export const busyIn = (unfinished: readonly Match[]): Set<string> =>
  new Set(unfinished.filter(({ config }) => !isOverDays(config)).flatMap(sidesOf))

/** Ends a match that its game has not. False if it was over already. */
export async function callOff(
  { database: { query, tables } }: ClubParts,
  { id }: Match,
  outcome: Pick<Match, 'ending' | 'score'>,
  only?: SQL,
): Promise<boolean> {
  const { matches } = tables
  const ended = await query
    .update(matches)
    .set({ ...outcome, status: 'over', finishedAt: Date.now() })
    .where(and(eq(matches.id, id), ne(matches.status, 'over'), only))
    .returning({ id: matches.id })
  return ended.length > 0
}

/** Makes a new match's room. It can be done twice, or by two servers at once. */
export async function furnish(parts: ClubParts, match: Match): Promise<void> {
  const { query, tables } = parts.database
  const { matches } = tables
  const people = []
  for (const playerId of sidesOf(match)) {
    const member = await memberIn(parts, match.clubId, playerId)
    const player = member && (await parts.roster.list(member.userId)).find(({ id }) => id === playerId)
    if (member && player) people.push({ userId: member.userId, player })
  }
  const [first, ...others] = people
  const { game, room: code, lentBy } = match
  if (first && code && parts.catalog.find(game)) {
    const live = await parts.rooms.arrange({
      kind: 'match',
      game,
      code,
      lentBy: lentBy ?? undefined,
      people: [first, ...others],
    })
    await live?.change((room) => {
      for (const player of match.berserk.flatMap((playerId) => playerById(room, playerId) ?? []))
        player.isBerserk = true
    })
  }
  const isRated = match.isRated && first?.userId !== others[0]?.userId
  await query
    .update(matches)
    .set({ status: 'waiting', isRated })
    .where(and(eq(matches.id, match.id), eq(matches.status, 'new')))
}

/** Whoever is told of a match can go straight into its room. */
export async function furnished(parts: ClubParts, rows: readonly Match[]): Promise<void> {
  for (const match of rows) if (match.status === 'new') await furnish(parts, match)
}

export async function closeRooms(
  { database, rooms: { open } }: ClubParts,
  which: SQL | undefined,
): Promise<void> {
  const { matches, rooms } = database.tables
  const standing = await database.query
    .select({ id: rooms.id, code: rooms.code })
    .from(rooms)
    .leftJoin(matches, eq(matches.room, rooms.code))
    .where(which)
  for (const room of standing) await open.delete(room, PUT_AWAY)
}

export async function mayWatch(parts: ClubParts, code: string, userId: string): Promise<boolean> {
  return !isRefusal(await accessTo(parts, userId, (await findMatch(parts, 'room', code))?.clubId))
}

/** Whether a replay is of a club's game, and if so whether this user belongs to the club or played in it. */
export async function replayAccess(
  parts: ClubParts,
  replayId: string,
  userId: string,
): Promise<'open' | 'member' | 'stranger'> {
  const match = await findMatch(parts, 'replayId', replayId)
  if (!match) return 'open'
  const played = (await parts.roster.list(userId)).some(({ id }) => sidesOf(match).includes(id))
  return played || !isRefusal(await accessTo(parts, userId, match.clubId)) ? 'member' : 'stranger'
}

export function termsView({ catalog }: ClubParts, { game, config, variant, isRated }: Terms): TermsView {
  return { game, title: titleOf(catalog.find(game), { game, variant }), config, isRated }
}

export const statusOf = ({ status }: Match): MatchView['status'] => (status === 'new' ? 'waiting' : status)

export function matchView(parts: ClubParts, match: Match, faceOf: FaceOf): MatchView {
  const { id, clubId, tournamentId, room, score, ending, isAborted, finishedAt } = match
  const replayId = parts.catalog.find(match.game)?.validator.isForCrowds ? null : match.replayId
  const outcome = { status: statusOf(match), score, ending, isAborted, replayId, finishedAt }
  return {
    ...termsView(parts, match),
    ...outcome,
    id,
    clubId,
    tournamentId,
    room,
    players: sidesOf(match).map(faceOf),
  }
}

export async function matchViews(parts: ClubParts, rows: readonly Match[]): Promise<MatchView[]> {
  const faceOf = await facesOf(parts, rows.flatMap(sidesOf))
  return rows.map((match) => matchView(parts, match, faceOf))
}

/** Those that were played to an end. */
export const wasPlayed = ({ matches }: Tables): SQL | undefined =>
  and(isNotNull(matches.replayId), isNotNull(matches.score), eq(matches.isAborted, false))

export async function matchDetail(parts: ClubParts, access: Access, match: Match): Promise<MatchDetail> {
  const { query, tables } = parts.database
  const { ratingChanges } = tables
  const rules = parts.catalog.find(match.game)
  const changes = seesRatings(access)
    ? await query.select().from(ratingChanges).where(eq(ratingChanges.matchId, match.id))
    : []
  const view = matchView(parts, match, await facesOf(parts, sidesOf(match)))
  return {
    ...view,
    isLeader: access.isLeader,
    mine: access.members.map(({ playerId }) => playerId),
    msToForfeit: view.status === 'waiting' ? Math.max(0, match.createdAt + NO_SHOW_MS - Date.now()) : null,
    ratingChanges: Object.fromEntries(
      changes.map(({ playerId, before, change }) => {
        const rating = Math.round(before.rating + change)
        return [playerId, { rating, change: rating - Math.round(before.rating) }]
      }),
    ),
    canBeAnalysed: view.replayId !== null && !match.isAborted && rules !== undefined && canBeAnalysed(rules),
  }
}
