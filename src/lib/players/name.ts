import * as z from 'zod'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { graphemesOf } from '@/lib/graphemes'
import { phrase } from '@/lib/language/phrase'

// Control and direction characters could hide a name or turn the text around it. Joiners stay: Persian and emoji need them.
const HIDDEN =
  /[\p{Cc}\p{Cs}\u200B\u200E\u200F\u202A-\u202E\u2066-\u2069\uFEFF\u115F\u1160\u2800\u3164\uFFA0]/gu
const VISIBLE = /[\p{L}\p{N}\p{S}\p{P}]/u
const MOST_CODE_UNITS = 200
const TOO_LONG = phrase('A name can be at most {nameLength} letters long.', { nameLength: LIMITS.nameLength })

function fits(name: string): boolean {
  if (name.length <= LIMITS.nameLength) return true
  return [...graphemesOf(name)].length <= LIMITS.nameLength
}

/** A name in any script, as it is shown. */
export const nameSchema: z.ZodType<string, string> = z
  .string(phrase('Type a name.'))
  .max(MOST_CODE_UNITS, TOO_LONG)
  .transform((typed) => typed.replace(/\s+/g, ' ').replace(HIDDEN, '').trim().normalize('NFC'))
  .refine((name) => VISIBLE.test(name), phrase('Type a name.'))
  .refine(fits, TOO_LONG)
