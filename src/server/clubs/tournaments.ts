import { and, eq, ne } from 'drizzle-orm'
import { CLUB_LIMITS } from '@/lib/clubs/limits'
import { isRefusal, refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import type { NewTournament } from '@/lib/clubs/requests'
import { isOverDays, type Terms } from '@/lib/clubs/terms'
import type { Entrant } from '@/lib/clubs/tournaments/field'
import { checkStart } from '@/lib/clubs/tournaments/progress'
import { phrase } from '@/lib/language/phrase'
import { randomId } from '@/lib/random-id'
import type { Queries } from '../db/database'
import { ratingsIn } from '../stats/ratings'
import { memberIn, NO_MEMBER, NOT_FOUND, ownMember, type Access } from './access'
import { finish, revise } from './director'
import { fieldOf, findTournament, type Tournament } from './field'
import { logAct } from './log'
import { agreeTerms, matchRow } from './matches'
import { DONE, MINUTE_MS, type ClubParts } from './parts'

type Done = typeof DONE | Refusal

const OVER = refusal('wrong-phase', phrase('This tournament is over.'))
const REST_SECONDS = { arena: 5, rounds: 20 }

function checkPlan(
  { format, rounds, minutes, berserk }: NewTournament,
  { config }: Terms,
): Refusal | undefined {
  if (format === 'swiss' && rounds === undefined)
    return refusal('malformed', phrase('Say how many rounds a Swiss tournament has.'))
  if (format === 'arena' && minutes === undefined)
    return refusal('malformed', phrase('Say how many minutes an arena lasts.'))
  if (format === 'arena' && isOverDays(config))
    return refusal(
      'bad-settings',
      phrase('An arena is played at one sitting, so its games cannot go over days.'),
    )
  if (berserk && (format !== 'arena' || config.turnClock !== 'timed'))
    return refusal('bad-settings', phrase('Berserk is for an arena whose games have a chess clock.'))
}

export async function planTournament(
  parts: ClubParts,
  access: Access,
  asked: NewTournament,
): Promise<{ id: string } | Refusal> {
  const { tournaments } = parts.database.tables
  const { name, format, rounds, minutes, berserk } = asked
  const clubId = access.club.id
  const terms = await agreeTerms(parts, access.userId, asked)
  if (isRefusal(terms)) return terms
  const id = randomId()
  const refused =
    checkPlan(asked, terms) ??
    (await parts.database.transaction(async (transaction) => {
      const open = await transaction
        .select({ id: tournaments.id })
        .from(tournaments)
        .where(and(eq(tournaments.clubId, clubId), ne(tournaments.status, 'finished')))
      if (open.length >= CLUB_LIMITS.openTournaments)
        return refusal(
          'limit-reached',
          phrase('A club can have {openTournaments} unfinished tournaments. End or delete one first.', {
            openTournaments: CLUB_LIMITS.openTournaments,
          }),
        )
      await transaction.insert(tournaments).values({
        ...{ ...terms, id, clubId, name, format },
        lentBy: access.userId,
        rounds: format === 'swiss' ? rounds : null,
        minutes: format === 'arena' ? minutes : null,
        restSeconds: asked.restSeconds ?? REST_SECONDS[format === 'arena' ? 'arena' : 'rounds'],
        allowsBerserk: berserk,
        status: 'waiting',
        createdAt: Date.now(),
      })
    }, `club:${clubId}`))
  return refused ?? { id }
}

/** Tries again on the tournament as it then stands, for as long as something else changes it first. */
async function persisting(
  parts: ClubParts,
  id: string,
  attempt: (latest: Tournament) => Promise<boolean | Refusal>,
): Promise<Done> {
  for (;;) {
    const latest = await findTournament(parts, id)
    const outcome = latest ? await attempt(latest) : NOT_FOUND
    if (outcome) return outcome === true ? DONE : outcome
  }
}

/** A latecomer to a knockout takes on the lowest seed who has a bye, while the first round lasts. */
async function takeBye(
  { database }: ClubParts,
  transaction: Queries,
  tournament: Tournament,
  playerId: string,
): Promise<Refusal | undefined> {
  const { matches, entrants } = database.tables
  const byes = await transaction
    .select({ bye: matches })
    .from(matches)
    .innerJoin(
      entrants,
      and(eq(entrants.tournamentId, tournament.id), eq(entrants.playerId, matches.firstId)),
    )
    .where(and(eq(matches.tournamentId, tournament.id), eq(matches.ending, 'bye')))
    .orderBy(entrants.seed)
  const bye = tournament.round === 1 ? byes.at(-1)?.bye : undefined
  if (!bye) return refusal('wrong-phase', phrase('This knockout has begun, and has no free place left.'))
  await transaction.delete(matches).where(eq(matches.id, bye.id))
  const pairing = { round: 1, board: bye.board, firstId: bye.firstId, secondId: playerId }
  await transaction.insert(matches).values({ ...matchRow(tournament, pairing), tournamentId: tournament.id })
}

/** A leader can enter any member. Joining again brings back somebody who was sitting out or had withdrawn. */
export async function enter(parts: ClubParts, access: Access, id: string, playerId: string): Promise<Done> {
  const { tournaments, entrants } = parts.database.tables
  if (!access.isLeader) ownMember(access, playerId)
  if ((await memberIn(parts, access.club.id, playerId))?.status !== 'in') return NO_MEMBER
  return parts.database.transaction(async (transaction) => {
    const [tournament] = await transaction.select().from(tournaments).where(eq(tournaments.id, id))
    if (!tournament || tournament.status === 'finished') return OVER
    const { format, status, revision } = tournament
    const others = await transaction.select().from(entrants).where(eq(entrants.tournamentId, id))
    if (!others.some((other) => other.playerId === playerId)) {
      const most = format === 'round-robin' ? CLUB_LIMITS.roundRobinEntrants : CLUB_LIMITS.entrants
      if (others.length >= most)
        return refusal('limit-reached', phrase('This tournament is full: it takes {most} players.', { most }))
      const refused =
        format === 'knockout' &&
        status === 'playing' &&
        (await takeBye(parts, transaction, tournament, playerId))
      if (refused) return refused
    }
    const seed = Math.max(-1, ...others.map((other) => other.seed)) + 1
    await transaction
      .insert(entrants)
      .values({ tournamentId: id, playerId, seed, isLate: status === 'playing', status: 'active' })
      .onConflictDoUpdate({
        target: [entrants.tournamentId, entrants.playerId],
        set: { status: 'active', missedAt: null },
      })
    await transaction
      .update(tournaments)
      .set({ revision: revision + 1 })
      .where(eq(tournaments.id, id))
    return DONE
  }, `tournament:${id}`)
}

/** A game that has been paired is still played, or lost by not coming. */
export async function changeEntry(
  parts: ClubParts,
  access: Access,
  id: string,
  { playerId, status, isBerserk }: { playerId: string; status?: Entrant['status']; isBerserk?: boolean },
): Promise<Done> {
  const { entrants } = parts.database.tables
  if (!access.isLeader || isBerserk !== undefined) ownMember(access, playerId)
  const theirs = and(eq(entrants.tournamentId, id), eq(entrants.playerId, playerId))
  return persisting(parts, id, async (tournament) => {
    if (tournament.status === 'finished') return OVER
    if (isBerserk && !tournament.allowsBerserk)
      return refusal('not-allowed', phrase('This tournament has no berserk.'))
    if ((await parts.database.query.select().from(entrants).where(theirs)).length === 0)
      return refusal('not-found', phrase('That player is not in this tournament.'))
    return revise(parts, tournament, {}, (transaction) =>
      tournament.status === 'waiting' && status === 'withdrawn'
        ? transaction.delete(entrants).where(theirs)
        : transaction.update(entrants).set({ status, isBerserk, missedAt: null }).where(theirs),
    )
  })
}

/** Seeds by rating. Starting it again changes nothing. */
export function startTournament(parts: ClubParts, id: string, rounds?: number): Promise<Done> {
  const { entrants } = parts.database.tables
  return persisting(parts, id, async (planned) => {
    if (planned.status !== 'waiting') return planned.status === 'playing' || OVER
    const tournament = { ...planned, rounds: planned.rounds && (rounds ?? planned.rounds) }
    const field = await fieldOf(parts, tournament)
    const playerIds = field.entrants.flatMap(({ playerId, status }) =>
      status === 'withdrawn' ? [] : playerId,
    )
    const refused = checkStart(tournament, playerIds.length)
    if (refused) return refused
    const ratingOf = await ratingsIn(parts.database, tournament, playerIds)
    const now = Date.now()
    const endsAt = tournament.minutes && now + Math.ceil(tournament.minutes * MINUTE_MS)
    const seeded = field.entrants
      .filter(({ status }) => status !== 'withdrawn')
      .sort((a, b) => ratingOf(b.playerId) - ratingOf(a.playerId))
      .map(({ isMissing: _, ...entrant }, seed) => ({ ...entrant, seed }))
    return revise(
      parts,
      tournament,
      { status: 'playing', rounds: tournament.rounds, keptAt: now, endsAt },
      async (transaction) => {
        await transaction.delete(entrants).where(eq(entrants.tournamentId, id))
        await transaction.insert(entrants).values(seeded)
      },
    )
  })
}

export async function endTournament(
  parts: ClubParts,
  access: Access,
  { id, name }: Tournament,
): Promise<Done> {
  const ended = await persisting(parts, id, async (latest) =>
    latest.status === 'finished' ? OVER : finish(parts, latest),
  )
  if (ended.ok) await logAct(parts, access, phrase('Ended a tournament'), { detail: name })
  return ended
}

/** Its games stay, as friendlies do. */
export async function deleteTournament(
  parts: ClubParts,
  access: Access,
  tournament: Tournament,
): Promise<void> {
  const { query, tables } = parts.database
  await persisting(parts, tournament.id, (latest) => finish(parts, latest))
  await query.delete(tables.tournaments).where(eq(tables.tournaments.id, tournament.id))
  await logAct(parts, access, phrase('Deleted a tournament'), { detail: tournament.name })
}
