import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { invitationSchema } from '@/lib/classes/requests'
import { asColleague } from '@/server/classes/staff'
import { classRoute } from '@/server/http/class-route'
import { publicOrigin } from '@/server/network/public-address'

export const GET = classRoute(async ({ services: { staff, settings, port }, taught, request }) => {
  const origin = publicOrigin(settings, port, request.headers.get('host'))
  return { staff: (await staff.of(taught.id)).map((place) => asColleague(place, origin)) }
}, 'lead')

export const POST = classRoute(async ({ services: { staff, settings, port }, taught, request, body }) => {
  const place = await staff.invite(taught.id, await body(invitationSchema))
  return isRefusal(place)
    ? place
    : asColleague(place, publicOrigin(settings, port, request.headers.get('host')))
}, 'lead')
