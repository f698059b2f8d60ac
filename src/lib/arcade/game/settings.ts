import type { PictureName } from '@generated/pictures'
import type * as z from 'zod'
import { record, string } from '#zod'
import { phrase } from '@/lib/language/phrase'

/** What the generated form reads from a setting's `.meta()`, besides `title` and `description`. */
export interface SettingHints {
  /** What to call each value, keyed by the value as text. */
  labels?: Record<string, string>
  pictures?: Record<string, PictureName>
  /** For a number: the values to offer as buttons. Without it, the form has a box with minus and plus. */
  presets?: number[]
  /** For a number: the least that its box goes down to, where a preset such as 0 for none is below that. */
  least?: number
  /** For a number: what follows it, such as "s". */
  unit?: string
  /** For a list: named sets of values to offer as buttons. Other picks them one by one. */
  bundles?: Record<string, string[]>
  /** Shows the setting only while each of these other settings has one of the listed values. */
  when?: Record<string, (string | number | boolean | null)[]>
  /** For a choice: the values that mean something only with two devices or a bot, each with a sentence that says so. */
  needsRival?: Record<string, string>
  /** Set by `perPlayer`. */
  perPlayer?: true
}

/** Several settings at one tap. Those that only the game's other picks name go back to their defaults. */
export interface QuickPick {
  label: string
  picture: PictureName
  /** Shown while it is the one chosen. */
  description: string
  values: Record<string, unknown>
}

/** What the generated form reads from the `.meta()` of a whole config. */
export interface FormHints {
  quickPicks?: QuickPick[]
  /** The settings that are always in view. With it, the others are folded away under "More settings". */
  upFront?: string[]
}

declare module 'zod' {
  // Merging is how zod's metadata gets a type.
  interface GlobalMeta extends SettingHints, FormHints {}
}

const MOST_PLAYERS = 500

/**
 * A setting that each player has a value of, keyed by player id. A player who has not chosen is missing from
 * it, and the form shows them the default of `choice`.
 */
export function perPlayer<Choice extends z.ZodType>(
  choice: z.ZodDefault<Choice>,
  meta: z.GlobalMeta,
): z.ZodDefault<z.ZodRecord<z.ZodString, z.ZodDefault<Choice>>> {
  return record(string().max(64), choice)
    .refine((chosen) => Object.keys(chosen).length <= MOST_PLAYERS, phrase('That is too many players.'))
    .default({})
    .meta({ ...meta, perPlayer: true })
}
