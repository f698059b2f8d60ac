import * as z from 'zod'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { phrase } from '@/lib/language/phrase'
import { wordOptions } from './words/options'

export const CURRENCIES = ['GBP', 'USD', 'EUR'] as const
export type Currency = (typeof CURRENCIES)[number]

const TABLE = phrase('A times table is a whole number from 1 to 12.')
const id = z.string().max(64)

const topicOptions = z.object({
  /** For `times-tables`. */
  tables: z.array(z.int(TABLE).min(1, TABLE).max(12, TABLE)).min(1).max(12).optional(),
  /** For `money`. */
  currency: z
    .enum(CURRENCIES, phrase('The currencies are {currencies}.', { currencies: CURRENCIES.join(', ') }))
    .optional(),
  /** For `spelling`. */
  words: z
    .array(
      z
        .string()
        .trim()
        .min(1)
        .max(
          LIMITS.spellingWordLength,
          phrase('A word can have at most {spellingWordLength} letters.', {
            spellingWordLength: LIMITS.spellingWordLength,
          }),
        ),
    )
    .max(
      LIMITS.spellingWords,
      phrase('A spelling list can have at most {spellingWords} words.', {
        spellingWords: LIMITS.spellingWords,
      }),
    )
    .optional(),
})
export type TopicOptions = z.infer<typeof topicOptions>

const single = [
  /** Its title is for those who cannot open the deck. */
  z.object({ kind: z.literal('deck'), id, title: z.string().max(LIMITS.deckTitleLength).optional() }),
  topicOptions.extend({
    kind: z.literal('topic'),
    topic: id,
    level: z
      .union([z.literal('own'), z.int()], phrase('A level is a whole number, or "own".'))
      .default('own'),
  }),
  wordOptions.extend({ kind: z.literal('words') }),
  z.object({ kind: z.literal('tables-check') }),
  /** With `of`, what was missed in the game with that result. */
  z.object({ kind: z.literal('review'), of: id.optional() }),
] as const

const NO_KIND = phrase('A source is a deck, a topic, words, the tables-check, a review or a mix.')

/** Where a game's questions come from. The server checks a topic and its level, since it alone holds the topics. */
export const sourceSchema = z.discriminatedUnion(
  'kind',
  [
    ...single,
    z.object({
      kind: z.literal('mix'),
      sources: z
        .array(z.discriminatedUnion('kind', single, NO_KIND))
        .min(1, phrase('A mix needs something in it.'))
        .max(
          LIMITS.sourcesInMix,
          phrase('A mix can have at most {sourcesInMix} sources.', { sourcesInMix: LIMITS.sourcesInMix }),
        ),
    }),
  ],
  NO_KIND,
)

export type Source = z.infer<typeof sourceSchema>
export type SourceOf<Kind extends Source['kind']> = Extract<Source, { kind: Kind }>
export type SingleSource = Exclude<Source, { kind: 'mix' }>
