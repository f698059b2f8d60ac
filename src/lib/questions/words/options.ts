import * as z from 'zod'
import { phrase } from '@/lib/language/phrase'

export const LANGUAGES = {
  en: phrase('English'),
  it: phrase('Italian'),
  es: phrase('Spanish'),
  fr: phrase('French'),
  de: phrase('German'),
}
export type Language = keyof typeof LANGUAGES

const language = z.enum(
  ['en', 'it', 'es', 'fr', 'de'],
  phrase('The languages are {keys}.', { keys: Object.keys(LANGUAGES).join(', ') }),
)

/** Which words are asked, and which way round. */
export const wordOptions = z.object({
  pack: z.enum(['words', 'pictures']).default('words'),
  learning: language.default('it'),
  known: language.default('en'),
  direction: z.enum(['recall', 'recognise']).default('recall'),
  part: z.enum(['noun', 'verb', 'adjective', 'adverb', 'any']).default('noun'),
  tier: z.enum(['easy', 'intermediate', 'hard', 'any']).default('easy'),
})
export type WordOptions = z.infer<typeof wordOptions>

/** The languages of the prompt and of the choices. Pictures are labelled in English, as the page is. */
export function languagesOf({ pack, learning, known, direction }: WordOptions): {
  from: Language
  to: Language
} {
  if (pack === 'pictures') return { from: learning, to: 'en' }
  return direction === 'recall' ? { from: known, to: learning } : { from: learning, to: known }
}

/** Why these settings make no game, if they do not. */
export const clashIn = ({ pack, learning, known }: WordOptions): string | null =>
  pack === 'words' && learning === known
    ? phrase('Both languages are {language}. Change one of them.', { language: LANGUAGES[known] })
    : null
