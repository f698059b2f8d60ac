import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { userRoute } from '@/server/http/route'
import { newRoomSchema } from '@/server/rooms/rooms'

export const GET = userRoute(async ({ services, userId }) => ({ rooms: await services.rooms.list(userId) }))

export const POST = userRoute(async ({ request, services, user, userId, deviceId, body }) => {
  const refused = await services.rules.refusalToMake('rooms', user)
  if (refused) return refused
  const closed = user.isPupil && (await services.lesson.checkGames(userId))
  if (closed) return closed
  const room = await services.rooms.create({ userId, deviceId }, await body(newRoomSchema))
  return isRefusal(room)
    ? room
    : { ...room, joinUrl: services.joinUrl(room.code, request.headers.get('host')) }
})
