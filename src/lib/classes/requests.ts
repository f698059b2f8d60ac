import * as z from 'zod'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { ageSchema } from '@/lib/players/age-schema'
import { nameSchema } from '@/lib/players/name'
import { settingsChangesSchema, skillSchema } from '@/lib/practice/settings'
import { PASSWORD_PICTURES, PICTURES_IN_PASSWORD } from './picture-password'

export const CLASS_FULL = `A class can have at most ${LIMITS.pupilsPerClass} pupils.`
const NAME_THE_CLASS = 'Give the class a name.'
const PIN_RULE = `A PIN is ${LIMITS.shortestPin} to ${LIMITS.pinLength} digits.`

const className = z
  .string(NAME_THE_CLASS)
  .transform((typed) => typed.replace(/[\s\p{Cc}\p{Cs}]+/gu, ' ').trim())
  .refine((name) => name !== '', NAME_THE_CLASS)
  .refine(
    (name) => name.length <= LIMITS.classNameLength,
    `A class's name can be at most ${LIMITS.classNameLength} letters long.`,
  )
// Counted before any is read.
const names = z.array(z.unknown()).max(LIMITS.pupilsPerClass, CLASS_FULL).pipe(z.array(nameSchema))
const pin = z.string(PIN_RULE).regex(new RegExp(`^\\d{${LIMITS.shortestPin},${LIMITS.pinLength}}$`), PIN_RULE)

export const newClassSchema = z.object({
  name: className,
  pupils: names.default([]),
  quickSwap: z.boolean().default(false),
  /** Of every pupil. */
  age: ageSchema.optional(),
})
export const classChangesSchema = z
  .object({ name: className, quickSwap: z.boolean(), age: ageSchema })
  .partial()
export const newPupilsSchema = z.object({
  pupils: names,
  /** They are all new, even one who has the name of a pupil in the class. */
  namesakes: z.boolean().default(false),
})
export const rosterFileSchema = z.object({ base64: z.string() })
export const pinSchema = z.object({ pin: pin.optional() })

export const entrySchema = z.object({
  proof: z.union([
    z.object({ card: z.string().max(200) }),
    z.object({
      code: z.string().max(64),
      playerId: z.string().max(64),
      pictures: z.array(z.enum(PASSWORD_PICTURES)).max(PICTURES_IN_PASSWORD).default([]),
    }),
  ]),
  /** To keep the guest that the device is now. */
  pin: pin.optional(),
})

export const groupControlSchema = z.object({ type: z.enum(['PAUSE', 'RESUME', 'GRANT_BREAK', 'END_BREAK']) })
export const groupSettingsSchema = settingsChangesSchema
  .omit({ skills: true })
  .extend({ turnOn: z.array(skillSchema).optional(), turnOff: z.array(skillSchema).optional() })

export type GroupControl = z.infer<typeof groupControlSchema>
export type NewPupils = z.infer<typeof newPupilsSchema>
export type NewClass = z.infer<typeof newClassSchema>
export type ClassChanges = z.infer<typeof classChangesSchema>
export type Proof = z.infer<typeof entrySchema>['proof']
