import { newStudySchema } from '@/lib/clubs/requests'
import { startStudy } from '@/server/clubs/studies'
import { clubRoute } from '@/server/http/club-route'

export const POST = clubRoute('members', async ({ services, access, body }) =>
  startStudy(services, access, await body(newStudySchema)),
)
