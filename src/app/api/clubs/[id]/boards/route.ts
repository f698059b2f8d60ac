import { boardsOf } from '@/server/clubs/boards'
import { clubRoute } from '@/server/http/club-route'

export const GET = clubRoute('members', async ({ services, access }) => ({
  boards: await boardsOf(services, access),
}))
