import { parse } from '@/lib/arcade/protocol/parse'
import { newMessageSchema, placeSchema } from '@/lib/clubs/requests'
import { listen, say } from '@/server/clubs/talk'
import { clubRoute } from '@/server/http/club-route'

export const GET = clubRoute('members', ({ services, access, request }) => {
  const asked = new URL(request.url).searchParams
  const place = parse(placeSchema, asked.get('place'))
  return place.ok ? listen(services, access, place.value, asked.get('playerId') ?? undefined) : place
})

export const POST = clubRoute('members', async ({ services, access, userId, body }) => {
  const message = await body(newMessageSchema)
  return services.clubs.checkPace(userId) ?? say(services, access, message)
})
