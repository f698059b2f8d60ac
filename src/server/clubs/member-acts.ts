import { and, eq, inArray } from 'drizzle-orm'
import { CLUB_LIMITS } from '@/lib/clubs/limits'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import type { MemberAct } from '@/lib/clubs/requests'
import { sidesOf } from '@/lib/clubs/tournaments/field'
import { phrase } from '@/lib/language/phrase'
import { randomId } from '@/lib/random-id'
import { memberIn, NO_MEMBER, NOT_FOUND, ownMember, type Access } from './access'
import { findMatch } from './matches'
import { changeMember, turnOut } from './membership'
import type { ClubParts } from './parts'
import { setTie } from './ties'
import { checkText, checkVoice } from './typed-text'

/** The same report twice is one report. */
async function report(
  parts: ClubParts,
  clubId: string,
  act: MemberAct & { type: 'REPORT' },
): Promise<Refusal | undefined> {
  const { query, tables } = parts.database
  const { clubReports, messages } = tables
  const { playerId: byId, otherId: aboutId, reason, matchId = null, messageId = null } = act
  const match = matchId ? await findMatch(parts, 'id', matchId) : undefined
  if (matchId && !(match?.clubId === clubId && sidesOf(match).includes(aboutId))) return NOT_FOUND
  const [message] = messageId ? await query.select().from(messages).where(eq(messages.id, messageId)) : []
  if (messageId && !(message?.clubId === clubId && message.fromId === aboutId)) return NOT_FOUND
  return parts.database.transaction(async (transaction) => {
    const open = await transaction
      .select()
      .from(clubReports)
      .where(and(eq(clubReports.clubId, clubId), eq(clubReports.byId, byId)))
    const isSame = (other: (typeof open)[number]): boolean =>
      other.aboutId === aboutId &&
      other.reason === reason &&
      other.matchId === matchId &&
      other.messageId === messageId
    if (open.some(isSame)) return undefined
    if (open.length >= CLUB_LIMITS.reportsPerPlayer)
      return refusal(
        'limit-reached',
        phrase('A leader has yet to read your other reports. Please tell a grown-up.'),
      )
    await transaction
      .insert(clubReports)
      .values({ id: randomId(), clubId, byId, aboutId, reason, matchId, messageId, at: Date.now() })
  }, `club:${clubId}`)
}

export async function actAsMember(
  parts: ClubParts,
  access: Access,
  act: MemberAct,
): Promise<Refusal | undefined> {
  const { query, tables } = parts.database
  const { challenges } = tables
  const member = ownMember(access, act.playerId)
  if (act.type === 'LEAVE') return void (await turnOut(parts, member, { status: 'left' }))
  if (act.type === 'SET_BIO')
    return (
      checkVoice(member) ?? checkText(act.bio) ?? void (await changeMember(parts, member, { bio: act.bio }))
    )
  if (act.otherId === act.playerId) return refusal('not-allowed', phrase('That is you.'))
  if (!(await memberIn(parts, member.clubId, act.otherId))) return NO_MEMBER
  if (act.type === 'REPORT') return report(parts, member.clubId, act)
  await setTie(parts, act.playerId, act.otherId, act.tie)
  const both = [act.playerId, act.otherId]
  if (act.tie === 'blocks')
    await query
      .delete(challenges)
      .where(and(inArray(challenges.fromId, both), inArray(challenges.toId, both)))
}
