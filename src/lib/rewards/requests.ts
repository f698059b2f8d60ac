import * as z from 'zod'
import { phrase } from '@/lib/language/phrase'
import { AVATARS, COLORS } from '@/lib/players/looks'
import { THING_IDS, THINGS, type Slot, type Thing } from './things'

const fitting = (slot: Slot): z.ZodType<Thing | null> =>
  z
    .enum(THING_IDS, slot === 'hat' ? phrase('There is no such hat.') : phrase('There is no such frame.'))
    .refine(
      (thing) => THINGS[thing].slot === slot,
      slot === 'hat' ? phrase('That is not a hat.') : phrase('That is not a frame.'),
    )
    .nullable()

export const purchaseSchema = z.object({ thing: z.enum(THING_IDS, phrase('There is no such thing to get.')) })

export const restylingSchema = z
  .strictObject(
    {
      avatar: z.enum(AVATARS, phrase('Pick one of the avatars.')),
      color: z.enum(COLORS, phrase('The colours are {colors}.', { colors: COLORS.join(', ') })),
      hat: fitting('hat'),
      frame: fitting('frame'),
    },
    phrase('Only the avatar, its colour, its hat and its frame can be changed here.'),
  )
  .partial()

export type Restyling = z.infer<typeof restylingSchema>
