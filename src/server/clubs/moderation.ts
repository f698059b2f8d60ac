import { and, eq } from 'drizzle-orm'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import type { LeaderAct } from '@/lib/clubs/requests'
import { phrase } from '@/lib/language/phrase'
import { unrateMatch } from '../stats/ratings'
import { memberIn, NO_MEMBER, NOT_FOUND, type Access } from './access'
import { revise } from './director'
import { findTournament } from './field'
import { freeCode } from './founding'
import { logAct } from './log'
import { findMatch, type Match } from './matches'
import { changeMember, classesOf, turnOut } from './membership'
import { HOUR_MS, type ClubParts } from './parts'
import { stop } from './referee'

/** What the log says of an act that was done. */
type Logged = { act: string; aboutId?: string; detail?: string } | Refusal

async function onMember(
  parts: ClubParts,
  { club }: Access,
  act: Extract<LeaderAct, { playerId: string }>,
): Promise<Logged> {
  const { query, tables } = parts.database
  const aboutId = act.playerId
  const member = await memberIn(parts, club.id, aboutId)
  const mayBeOutside = ['ADMIT', 'REMOVE', 'BAN'].includes(act.type)
  if (!member || (member.status !== 'in' && !mayBeOutside)) return NO_MEMBER
  switch (act.type) {
    case 'ADMIT': {
      // Whoever was turned out is only free to ask again, unless they came with the class: nobody is pulled into a club.
      const comesIn = member.status === 'waiting' || member.status === 'in' || member.isByClass
      await changeMember(parts, member, { status: comesIn ? 'in' : 'left' })
      return { act: comesIn ? phrase('Let in') : phrase('Allowed back'), aboutId }
    }
    case 'REMOVE':
    case 'BAN':
      await turnOut(parts, member, { status: act.type === 'BAN' ? 'banned' : 'removed', reason: act.reason })
      return { act: act.type === 'BAN' ? phrase('Banned') : phrase('Removed'), aboutId, detail: act.reason }
    case 'MUTE':
      await changeMember(parts, member, { mutedUntil: Date.now() + act.hours * HOUR_MS, reason: act.reason })
      return {
        act: phrase('Muted'),
        aboutId,
        detail: `${phrase('{count, plural, one {# hour} other {# hours}}', { count: act.hours })}: ${act.reason}`,
      }
    case 'UNMUTE':
      await changeMember(parts, member, { mutedUntil: 0 })
      return { act: phrase('Unmuted'), aboutId }
    case 'GIVE_TITLE':
      await changeMember(parts, member, { title: act.title })
      return {
        act: act.title ? phrase('Gave a title to') : phrase('Took a title from'),
        aboutId,
        detail: act.title,
      }
    case 'CLEAR_BIO':
      await changeMember(parts, member, { bio: '' })
      return { act: phrase('Cleared the bio of'), aboutId }
    case 'MAKE_LEADER':
      if ((await classesOf(parts, 'playerId', aboutId)).length > 0)
        return refusal('not-allowed', phrase('A pupil cannot lead a club.'))
      await query
        .insert(tables.clubLeaders)
        .values({ clubId: club.id, userId: member.userId })
        .onConflictDoNothing()
      return { act: phrase('Made a leader of'), aboutId }
  }
}

/** A rating cannot be worked out again for a game long past, so a changed result has none. */
async function overrule(
  parts: ClubParts,
  match: Match,
  outcome: Pick<Match, 'ending' | 'score'>,
): Promise<Refusal | undefined> {
  const { tables } = parts.database
  const tournament = match.tournamentId ? await findTournament(parts, match.tournamentId) : undefined
  if (tournament?.format === 'knockout' && match.round < tournament.round) {
    if (outcome.ending === 'decided')
      return refusal(
        'wrong-phase',
        phrase('The next round of this knockout has been paired, so that result has to stand.'),
      )
    outcome = { ...outcome, score: match.score }
  }
  await stop(parts, match, outcome)
  await parts.database.transaction(async (transaction) => {
    await transaction
      .update(tables.matches)
      .set({ ...outcome, isRated: false })
      .where(eq(tables.matches.id, match.id))
    await unrateMatch(tables, transaction, match.id)
  }, `match:${match.id}`)
  // A round that was being worked out from the old result is dropped.
  if (tournament) await revise(parts, tournament, {})
}

async function onMatch(
  parts: ClubParts,
  { club }: Access,
  act: Extract<LeaderAct, { matchId: string }>,
): Promise<Logged> {
  const match = await findMatch(parts, 'id', act.matchId)
  if (match?.clubId !== club.id || match.secondId === null) return NOT_FOUND
  const about = { aboutId: match.firstId, detail: act.reason }
  if (act.type === 'VOID_GAME')
    return (
      (await overrule(parts, match, { ending: 'voided', score: null })) ?? {
        act: phrase('Voided a game of'),
        ...about,
      }
    )
  if (act.type === 'SET_RESULT') {
    if (match.score === act.score) return refusal('ignored', phrase('That is the result already.'))
    const said =
      [phrase('Gave a loss to'), phrase('Gave a draw to'), phrase('Gave a win to')][2 * act.score] ?? ''
    return (
      (await overrule(parts, match, { ending: 'decided', score: act.score })) ?? {
        act: said,
        ...about,
      }
    )
  }
  if (match.status === 'over') return refusal('wrong-phase', phrase('That game is over already.'))
  await stop(parts, match)
  return { act: phrase('Ended a game of'), ...about }
}

function stepDown({ database }: ClubParts, { club, userId }: Access): Promise<Logged> {
  const { clubLeaders } = database.tables
  return database.transaction(async (transaction) => {
    const leaders = await transaction.select().from(clubLeaders).where(eq(clubLeaders.clubId, club.id))
    if (!leaders.some((leader) => leader.userId === userId))
      return refusal(
        'not-allowed',
        phrase('You lead this club as its class’s teacher or the arcade’s owner, so you cannot step down.'),
      )
    if (leaders.length === 1 && !club.classId)
      return refusal(
        'not-allowed',
        phrase('A club needs a leader. Make somebody else one first, or delete the club.'),
      )
    await transaction
      .delete(clubLeaders)
      .where(and(eq(clubLeaders.clubId, club.id), eq(clubLeaders.userId, userId)))
    return { act: phrase('Stepped down') }
  }, `club:${club.id}`)
}

async function perform(parts: ClubParts, access: Access, act: LeaderAct): Promise<Logged> {
  const { query, tables } = parts.database
  const { clubs, messages, clubReports } = tables
  const clubId = access.club.id
  if ('playerId' in act) return onMember(parts, access, act)
  if ('matchId' in act) return onMatch(parts, access, act)
  switch (act.type) {
    case 'STEP_DOWN':
      return stepDown(parts, access)
    case 'NEW_CODE':
      await query
        .update(clubs)
        .set({ code: await freeCode(parts) })
        .where(eq(clubs.id, clubId))
      return { act: phrase('Changed the code') }
    case 'HIDE_MESSAGE': {
      const [hidden] = await query
        .update(messages)
        .set({ isHidden: true })
        .where(and(eq(messages.id, act.messageId), eq(messages.clubId, clubId)))
        .returning({ fromId: messages.fromId })
      return hidden
        ? {
            act: hidden.fromId ? phrase('Hid a message of') : phrase('Hid a message'),
            aboutId: hidden.fromId ?? undefined,
          }
        : NOT_FOUND
    }
    case 'CLOSE_REPORT': {
      const [closed] = await query
        .delete(clubReports)
        .where(and(eq(clubReports.id, act.reportId), eq(clubReports.clubId, clubId)))
        .returning({ aboutId: clubReports.aboutId, detail: clubReports.reason })
      return closed ? { act: phrase('Closed a report about'), ...closed } : NOT_FOUND
    }
  }
}

/** Whatever a leader does this way is logged. */
export async function actAsLeader(
  parts: ClubParts,
  access: Access,
  act: LeaderAct,
): Promise<Refusal | undefined> {
  const done = await perform(parts, access, act)
  if ('ok' in done) return done
  await logAct(parts, access, done.act, done)
  if (act.type === 'STEP_DOWN') await parts.rooms.dismissWatcher(access.userId)
}
