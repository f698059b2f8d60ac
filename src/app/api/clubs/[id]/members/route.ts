import { memberActSchema } from '@/lib/clubs/requests'
import { actAsMember } from '@/server/clubs/member-acts'
import { DONE } from '@/server/clubs/parts'
import { clubRoute } from '@/server/http/club-route'

export const POST = clubRoute(
  'members',
  async ({ services, access, body }) =>
    (await actAsMember(services, access, await body(memberActSchema))) ?? DONE,
)
