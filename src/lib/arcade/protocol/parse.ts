import type * as z from 'zod'
import { phrase } from '@/lib/language/phrase'
import { refusal, type Refusal, type RefusalCode } from './refusal'

export type Parsed<Value> = { ok: true; value: Value } | Refusal

const QUOTED_LENGTH = 160

/** Parses outside input. A schema's own sentence is passed on; zod's wording gets the field's name. */
export function parse<Value>(
  schema: z.ZodType<Value>,
  input: unknown,
  code: RefusalCode = 'malformed',
): Parsed<Value> {
  const { success, data, error } = schema.safeParse(input)
  if (success) return { ok: true, value: data }
  const { path, message } = error.issues[0] ?? { path: [], message: error.message }
  if (message.endsWith('.')) return refusal(code, message)
  const where = path.length > 0 ? `${path.join('.')}: ` : ''
  return refusal(
    code,
    phrase('That was not understood ({value}).', { value: `${where}${message}`.slice(0, QUOTED_LENGTH) }),
  )
}
