import { and, eq, inArray } from 'drizzle-orm'
import { playerById } from '@/lib/arcade/room/document'
import { isOverDays } from '@/lib/clubs/terms'
import { opponentIn, sidesOf } from '@/lib/clubs/tournaments/field'
import type { Notice } from '@/lib/clubs/views'
import { RoomStore } from '../rooms/room-store'
import { idsOf, membershipsOf, noteSeen } from './access'
import { challengesWhere, challengeViews } from './challenges'
import { facesOf } from './faces'
import { furnished, unfinishedOf } from './matches'
import type { ClubParts, Row } from './parts'
import { audibleTo } from './talk'
import { blocksAmong } from './ties'

type Members = Row<'clubMembers'>[]
type Nameless<Each> = Each extends Notice
  ? Omit<Each, 'player' | 'from'> & { playerId: string; fromId: string }
  : never
type Draft = Nameless<Notice>

const MOST_UNREAD = 100

async function ownGames(parts: ClubParts, members: Members): Promise<Draft[]> {
  const { query, tables } = parts.database
  const games = await unfinishedOf(tables, query, idsOf({ members }))
  await furnished(parts, games)
  const drafts: Draft[] = []
  for (const game of games) {
    const { id, clubId, room, status } = game
    const stored =
      room && isOverDays(game.config) ? await new RoomStore(parts.database).find(room) : undefined
    const playerId = members.find(
      (member) => member.clubId === clubId && sidesOf(game).includes(member.playerId),
    )?.playerId
    if (!room || !playerId) continue
    const about = {
      clubId,
      room,
      playerId,
      fromId: opponentIn(game, playerId) ?? '',
      isWaiting: status !== 'playing',
    }
    if (!stored) drafts.push({ ...about, id, kind: 'game' })
    else if (stored.room.awaited.includes(playerById(stored.room, playerId)?.memberId ?? ''))
      drafts.push({ ...about, id: `${id} ${stored.revision}`, kind: 'turn' })
  }
  return drafts
}

async function followedGames(parts: ClubParts, members: Members): Promise<Draft[]> {
  const { query, tables } = parts.database
  const { ties } = tables
  const mine = idsOf({ members })
  const follows = await query
    .select()
    .from(ties)
    .where(and(inArray(ties.playerId, mine), eq(ties.tie, 'follows')))
  if (follows.length === 0) return []
  const isBlocked = await blocksAmong(parts, mine)
  return (
    await unfinishedOf(
      tables,
      query,
      follows.map(({ otherId }) => otherId),
    )
  ).flatMap((game) => {
    const { id, clubId, room, status, config } = game
    const follow = follows.find(
      ({ playerId, otherId }) =>
        sidesOf(game).includes(otherId) &&
        !isBlocked(playerId, otherId) &&
        members.some((member) => member.playerId === playerId && member.clubId === clubId),
    )
    if (
      !follow ||
      !room ||
      status !== 'playing' ||
      isOverDays(config) ||
      sidesOf(game).some((side) => mine.includes(side))
    )
      return []
    return {
      id,
      clubId,
      kind: 'watch',
      room,
      isWaiting: false,
      playerId: follow.playerId,
      fromId: follow.otherId,
    } as const
  })
}

async function unreadMessages(parts: ClubParts, members: Members): Promise<Draft[]> {
  const { messages, clubMembers } = parts.database.tables
  const mine = idsOf({ members })
  const rows = await parts.database.query
    .select({ message: messages })
    .from(messages)
    .innerJoin(
      clubMembers,
      and(eq(clubMembers.clubId, messages.clubId), eq(clubMembers.playerId, messages.fromId)),
    )
    .where(and(inArray(messages.toId, mine), eq(messages.isRead, false), eq(clubMembers.status, 'in')))
    .orderBy(messages.at)
    .limit(MOST_UNREAD)
  if (rows.length === 0) return []
  const audible = rows.map(({ message }) => message).filter(await audibleTo(parts, mine))
  const latest = new Map(audible.map((message) => [message.clubId + message.place, message]))
  return [...latest.values()].flatMap(({ id, clubId, fromId, toId }) =>
    fromId && toId && members.some((member) => member.playerId === toId && member.clubId === clubId)
      ? ({ id, clubId, kind: 'message', playerId: toId, fromId } as const)
      : [],
  )
}

/** The most pressing first. None is stored: each is there for as long as what it tells of, so it waits for whoever is away. */
export async function noticesFor(parts: ClubParts, userId: string): Promise<Notice[]> {
  const { challenges } = parts.database.tables
  const members = (await membershipsOf(parts, userId)).filter(({ status }) => status === 'in')
  if (members.length === 0) return []
  await noteSeen(parts, members)
  const offers = await challengesWhere(
    parts,
    and(inArray(challenges.toId, idsOf({ members })), eq(challenges.isDeclined, false)),
  )
  const drafts: Draft[] = [
    ...(await ownGames(parts, members)),
    ...(await challengeViews(parts, offers)).map((challenge) => {
      const { id, clubId, from, to } = challenge
      return { id, clubId, kind: 'challenge', challenge, playerId: to?.id ?? '', fromId: from.id } as const
    }),
    ...(await unreadMessages(parts, members)),
    ...(await followedGames(parts, members)),
  ]
  const faceOf = await facesOf(
    parts,
    drafts.flatMap(({ playerId, fromId }) => [playerId, fromId]),
  )
  return drafts.map(({ playerId, fromId, ...notice }) => ({
    ...notice,
    player: faceOf(playerId),
    from: faceOf(fromId),
  }))
}
