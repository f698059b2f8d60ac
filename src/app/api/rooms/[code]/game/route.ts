import * as z from 'zod'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { userRoute } from '@/server/http/route'

/** Quoting a file's text as JSON can double it. */
const BODY_BYTES = 2 * LIMITS.savedGameBytes

export const GET = userRoute<{ code: string }>((call) => call.services.roomFiles.save(call, call.params.code))

export const PUT = userRoute<{ code: string }>(async (call) => {
  const asked = await call.body(
    z.object({ file: z.string(), replace: z.boolean().default(false) }),
    BODY_BYTES,
  )
  return call.services.roomFiles.load(call, call.params.code, asked)
})
