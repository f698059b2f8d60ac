import { LIMITS } from '@/lib/arcade/protocol/limits'
import { rosterFileSchema } from '@/lib/classes/requests'
import { adultRoute } from '@/server/http/route'

const BASE64_BYTES = (LIMITS.importBytes * 4) / 3 + LIMITS.requestBytes

export const POST = adultRoute(async ({ body, services }) =>
  services.importer.readRoster(Buffer.from((await body(rosterFileSchema, BASE64_BYTES)).base64, 'base64')),
)
