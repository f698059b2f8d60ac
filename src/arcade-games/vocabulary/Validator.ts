import { defineRounds } from 'abacade/sdk/rounds'
import { z, type GameManifest } from 'abacade/sdk/rules'

export const manifest: GameManifest = {
  name: 'vocabulary',
  displayName: 'Vocabulary',
  icon: 'speech-balloon',
  description: 'See a word, and pick what it is in another language.',
  longDescription:
    'Over a thousand words in English, Italian, Spanish, French and German, and spoken words with pictures for those who cannot read yet. Play alone at your own pace, or all at once. Words that you miss come back on later days.',
  minPlayers: 1,
  maxPlayers: 200,
  difficulty: 'beginner',
  chips: ['Languages', 'Solo', 'Whole class'],
  color: 'pink',
  available: true,
  // Pictures, since a pupil on a break may not read yet.
  practiceBreak: { pack: 'pictures', rounds: 8 },
}

export const LANGUAGES = { en: 'English', it: 'Italian', es: 'Spanish', fr: 'French', de: 'German' }
const SECONDS = 15
const REVEAL_MS = 3000

const language = z.enum(['en', 'it', 'es', 'fr', 'de'])
const forWords = { pack: ['words'] }

const config = z
  .object({
    pack: z
      .enum(['words', 'pictures'])
      .default('words')
      .meta({
        title: 'Play with',
        labels: { words: 'Written words', pictures: 'Sound and pictures' },
        pictures: { words: 'open-book', pictures: 'speaker-high-volume' },
      }),
    learning: language.default('it').meta({ title: 'Language to learn', labels: LANGUAGES }),
    known: language.default('en').meta({ title: 'Language you know', labels: LANGUAGES, when: forWords }),
    direction: z
      .enum(['recall', 'recognise'])
      .default('recall')
      .meta({
        title: 'Answer in',
        labels: { recall: 'The new language', recognise: 'The one you know' },
        when: forWords,
      }),
    part: z
      .enum(['noun', 'verb', 'adjective', 'adverb', 'any'])
      .default('noun')
      .meta({
        title: 'Kind of word',
        labels: { noun: 'Nouns', verb: 'Verbs', adjective: 'Adjectives', adverb: 'Adverbs', any: 'All' },
        when: forWords,
      }),
    tier: z
      .enum(['easy', 'intermediate', 'hard', 'any'])
      .default('easy')
      .meta({
        title: 'Difficulty',
        labels: { easy: 'Easy', intermediate: 'Medium', hard: 'Hard', any: 'Mixed' },
        when: forWords,
      }),
    rounds: z
      .int()
      .min(3)
      .max(20)
      .default(10)
      .meta({ title: 'Words in a game', presets: [3, 10, 20] }),
    asksMissesAgain: z
      .enum(['alone', 'always', 'never'])
      .default('alone')
      .meta({
        title: 'Ask missed words again at the end',
        labels: { alone: 'When alone', always: 'Always', never: 'Never' },
      }),
  })
  .meta({ upFront: ['pack', 'learning', 'rounds'] })

export type Config = z.infer<typeof config>
export type Language = z.infer<typeof language>

/** The languages of the prompt and of the choices. Pictures are labelled in English, as the page is. */
export function languagesOf({ pack, learning, known, direction }: Config): { from: Language; to: Language } {
  if (pack === 'pictures') return { from: learning, to: 'en' }
  return direction === 'recall' ? { from: known, to: learning } : { from: learning, to: known }
}

/** Why these settings make no game, if they do not. */
export const clashIn = ({ pack, learning, known }: Config): string | null =>
  pack === 'words' && learning === known
    ? `Both languages are ${LANGUAGES[known]}. Change one of them.`
    : null

export const validator = defineRounds({
  version: 1,
  config,
  pace: ({ asksMissesAgain }, seats) => ({
    seconds: seats.length === 1 ? null : SECONDS,
    revealMs: REVEAL_MS,
    showsEveryPick: true,
    asksMissesAgain: asksMissesAgain === 'alone' ? seats.length === 1 : asksMissesAgain === 'always',
  }),
})
