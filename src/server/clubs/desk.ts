import { and, count, desc, eq, inArray, isNotNull, lt } from 'drizzle-orm'
import type { DeskView } from '@/lib/clubs/views'
import { t } from '@/lib/language/words'
import type { Access } from './access'
import { facesOf } from './faces'
import type { ClubParts } from './parts'
import { messageView } from './talk'

const SHOWN = 100

/** How many wait to be let in, and how many reports to be read. */
export async function countToDo({ database: { query, tables } }: ClubParts, clubId: string): Promise<number> {
  const { clubMembers, clubReports } = tables
  const [waiting] = await query
    .select({ rows: count() })
    .from(clubMembers)
    .where(and(eq(clubMembers.clubId, clubId), eq(clubMembers.status, 'waiting')))
  const [reports] = await query
    .select({ rows: count() })
    .from(clubReports)
    .where(eq(clubReports.clubId, clubId))
  return (waiting?.rows ?? 0) + (reports?.rows ?? 0)
}

/** What only leaders see. The talk and the log are the latest from before a time, so that all of them can be read. */
export async function deskView(
  parts: ClubParts,
  { club, userId }: Access,
  before: number,
): Promise<DeskView> {
  const { query, tables } = parts.database
  const { clubMembers, clubReports, clubLog, messages, accounts } = tables
  const outsiders = await query
    .select()
    .from(clubMembers)
    .where(
      and(eq(clubMembers.clubId, club.id), inArray(clubMembers.status, ['waiting', 'removed', 'banned'])),
    )
  const reports = await query
    .select({ report: clubReports, message: messages })
    .from(clubReports)
    .leftJoin(messages, eq(messages.id, clubReports.messageId))
    .where(eq(clubReports.clubId, club.id))
    .orderBy(clubReports.at)
    .limit(SHOWN)
  const talk = await query
    .select()
    .from(messages)
    .where(and(eq(messages.clubId, club.id), isNotNull(messages.text), lt(messages.at, before)))
    .orderBy(desc(messages.at))
    .limit(SHOWN)
  const log = await query
    .select({ entry: clubLog, name: accounts.name })
    .from(clubLog)
    .leftJoin(accounts, eq(accounts.userId, clubLog.userId))
    .where(and(eq(clubLog.clubId, club.id), lt(clubLog.at, before)))
    .orderBy(desc(clubLog.at))
    .limit(SHOWN)
  const faceOf = await facesOf(parts, [
    ...outsiders.map(({ playerId }) => playerId),
    ...reports.flatMap(({ report }) => [report.byId, report.aboutId]),
    ...talk.flatMap(({ fromId, toId }) => [fromId, toId]),
    ...log.map(({ entry }) => entry.aboutId),
  ])
  const ownerId = await parts.owner.id()
  const nameOf = (byId: string | null, name: string | null): string =>
    byId === userId ? t('You') : byId === ownerId ? t('The arcade’s owner') : (name ?? t('Another leader'))
  return {
    outsiders: outsiders.map(({ playerId, status, reason }) => ({ ...faceOf(playerId), status, reason })),
    reports: reports.map(({ report: { id, byId, aboutId, reason, matchId, at }, message }) => ({
      ...{ id, reason, matchId, at },
      by: faceOf(byId),
      about: faceOf(aboutId),
      message: message && messageView(message, faceOf),
    })),
    talk: talk.map((message) => ({
      ...messageView(message, faceOf),
      place: message.place,
      to: message.toId === null ? null : faceOf(message.toId),
      isHidden: message.isHidden,
    })),
    log: log.map(({ entry: { id, userId: byId, act, aboutId, detail, at }, name }) => ({
      ...{ id, act, detail, at },
      by: nameOf(byId, name),
      about: aboutId === null ? null : faceOf(aboutId),
    })),
  }
}
