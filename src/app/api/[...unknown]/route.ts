import { refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { openRoute } from '@/server/http/route'

const unknown = openRoute(({ request }) =>
  refusal(
    'not-found',
    phrase('The arcade has no route {pathname}.', { pathname: new URL(request.url).pathname.slice(0, 200) }),
  ),
)

export { unknown as DELETE, unknown as GET, unknown as PATCH, unknown as POST, unknown as PUT }
