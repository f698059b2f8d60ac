import { refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { openRoute } from '@/server/http/route'

const NOT_YOURS = refusal('not-allowed', phrase("Metrics need the server's METRICS_TOKEN as a bearer token."))

export const GET = openRoute(
  async ({ request, services: { metrics } }) =>
    (await metrics.scrape(request.headers.get('authorization'))) ?? NOT_YOURS,
)
