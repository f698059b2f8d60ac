import { refusal } from '@/lib/arcade/protocol/refusal'
import { openRoute } from '@/server/http/route'

const unknown = openRoute(({ request }) =>
  refusal('not-found', `The arcade has no route ${new URL(request.url).pathname.slice(0, 200)}.`),
)

export { unknown as DELETE, unknown as GET, unknown as PATCH, unknown as POST, unknown as PUT }
