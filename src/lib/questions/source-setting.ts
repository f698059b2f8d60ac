import type { ZodDefault, ZodType } from 'zod'
import { custom } from '#zod'
import { phrase } from '@/lib/language/phrase'
import type { Source } from './source'

/**
 * A game's `source` setting. Null is the game's own questions. Only the server can tell whether a source exists, so
 * its shape is checked there too, by `checkSource` and by whatever draws on it, and no page needs the schema.
 */
export const sourceSetting: ZodDefault<ZodType<Source | null>> = custom<Source | null>(
  (source) => source === null || typeof Object(source).kind === 'string',
  phrase('A source is a deck, a topic, words, the tables-check, a review or a mix.'),
)
  .default(null)
  .meta({ isSource: true })
