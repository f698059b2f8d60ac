import { boardsFor } from '@/server/clubs/boards'
import { clubRoute } from '@/server/http/club-route'

export const GET = clubRoute('members', async ({ services, access, request }) => {
  const isPublic = new URL(request.url).searchParams.has('public')
  const viewer = isPublic ? { ...access, isLeader: false, members: [] } : access
  return { boards: boardsFor(viewer, await services.clubs.figuresOf(access.club.id)) }
})
