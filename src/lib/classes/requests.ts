import * as z from 'zod'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { phrase } from '@/lib/language/phrase'
import { ageSchema } from '@/lib/players/age-schema'
import { nameSchema } from '@/lib/players/name'
import { settingsChangesSchema, skillSchema } from '@/lib/practice/settings'
import { PASSWORD_PICTURES, PICTURES_IN_PASSWORD } from './picture-password'
import { isTimeZone } from './time-zone'

export const CLASS_FULL = phrase('A class can have at most {pupilsPerClass} pupils.', {
  pupilsPerClass: LIMITS.pupilsPerClass,
})
const NAME_THE_CLASS = phrase('Give the class a name.')
const GOAL_RULE = phrase('A weekly goal is up to {weeklyGoal} right answers for each pupil, or 0 for none.', {
  weeklyGoal: LIMITS.weeklyGoal,
})
const PIN_RULE = phrase('A PIN is {shortestPin} to {pinLength} digits.', {
  shortestPin: LIMITS.shortestPin,
  pinLength: LIMITS.pinLength,
})

/** One line of typed text. `what` names it in a refusal. */
export const lineSchema = (missing: string, what: string, longest: number): z.ZodType<string, string> =>
  z
    .string(missing)
    .transform((typed) => typed.replace(/[\s\p{Cc}\p{Cs}]+/gu, ' ').trim())
    .refine((line) => line !== '', missing)
    .refine(
      (line) => line.length <= longest,
      phrase('{what} can be at most {longest} letters long.', { what, longest }),
    )

export const idSchema = z.string().regex(/^[\w-]{1,64}$/, phrase('That is not an id.'))
export const momentSchema = (what: string): z.ZodType<number, string> =>
  z.iso
    .datetime({
      offset: true,
      error: phrase('{what} is a date and time with its zone, such as 2026-09-04T15:00:00Z.', { what }),
    })
    .transform((text) => Date.parse(text))
export const timeZoneSchema = z
  .string()
  .max(64)
  .refine(isTimeZone, phrase('There is no such time zone. One is named like Europe/London.'))
export const gameChoiceSchema = z.object({
  game: z.string(phrase('Pick a game.')).max(64),
  config: z.record(z.string(), z.unknown(), phrase('Settings are sent as names with values.')).default({}),
})

const className = lineSchema(NAME_THE_CLASS, phrase("A class's name"), LIMITS.classNameLength)
const groups = z
  .array(
    z.object({
      id: idSchema,
      name: lineSchema(phrase('Give each group a name.'), phrase("A group's name"), LIMITS.titleLength),
      playerIds: z.array(idSchema).max(LIMITS.pupilsPerClass),
    }),
  )
  .max(
    LIMITS.groupsPerClass,
    phrase('A class can have at most {groupsPerClass} groups.', { groupsPerClass: LIMITS.groupsPerClass }),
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
  /** The browser's guess, which must not stop the class being made. */
  timeZone: timeZoneSchema.optional().catch(undefined),
})
export const classChangesSchema = z
  .object({
    name: className,
    quickSwap: z.boolean(),
    age: ageSchema,
    timeZone: timeZoneSchema,
    groups,
    closesGames: z.boolean(),
    closesWardrobe: z.boolean(),
    weeklyGoal: z.int(GOAL_RULE).min(0, GOAL_RULE).max(LIMITS.weeklyGoal, GOAL_RULE),
    isArchived: z.boolean(),
  })
  .partial()
export const newPupilsSchema = z.object({
  pupils: names,
  /** They are all new, even one who has the name of a pupil in the class. */
  namesakes: z.boolean().default(false),
})
export const classRoomSchema = gameChoiceSchema.partial({ game: true }).extend({
  /** Brings the pupils' devices in. Naming a game does too. */
  calls: z.boolean().default(false),
})
export const invitationSchema = z.object({
  name: lineSchema(phrase('Say whom the invitation is for.'), phrase('A name'), LIMITS.titleLength),
  role: z.enum(['teacher', 'helper'], phrase('Somebody is invited as a "teacher" or a "helper".')),
  expiresAt: momentSchema(phrase('The end')).nullable().default(null),
})
export const transferSchema = z.object({
  to: idSchema,
  /** They are then in both classes. */
  stays: z.boolean().default(false),
})
export const placeSchema = z.object({
  kind: z.enum(['browsing', 'practice', 'room', 'game']),
  /** A room's code, or the name of a game on one screen. */
  id: z
    .string()
    .regex(/^[\w:-]{0,64}$/)
    .default(''),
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
export type ClassRoomRequest = z.infer<typeof classRoomSchema>
export type Invitation = z.infer<typeof invitationSchema>
export type GameChoice = z.infer<typeof gameChoiceSchema>
export type PupilPlace = z.infer<typeof placeSchema>
