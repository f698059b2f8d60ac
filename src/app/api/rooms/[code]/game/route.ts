import * as z from 'zod'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { jsonResponse } from '@/server/responses/json-stream'
import { userRoute } from '@/server/http/route'

/** Quoting a file's text as JSON can double it. */
const BODY_BYTES = 2 * LIMITS.savedGameBytes
const loadSchema = z.object({ file: z.string(), replace: z.boolean().default(false) })

export const GET = userRoute<{ code: string }>(async (call) => {
  await call.makeRoom(LIMITS.savedGameBytes)
  const saved = await call.services.roomFiles.save(call, call.params.code)
  return isRefusal(saved) ? saved : jsonResponse(saved)
})

export const PUT = userRoute<{ code: string }>((call) =>
  call.services.roomFiles.load(call, call.params.code, () => call.body(loadSchema, BODY_BYTES)),
)
