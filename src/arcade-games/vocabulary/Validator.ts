import { LANGUAGES, wordOptions } from 'abacade/sdk/questions'
import { defineRounds } from 'abacade/sdk/rounds'
import { phrase, z, type GameManifest } from 'abacade/sdk/rules'

export const manifest: GameManifest = {
  name: 'vocabulary',
  displayName: phrase('Vocabulary'),
  icon: 'speech-balloon',
  description: phrase('See a word, and pick what it is in another language.'),
  longDescription: phrase(
    'Over a thousand words in English, Italian, Spanish, French and German, and spoken words with pictures for those who cannot read yet. Play alone at your own pace, or all at once. Words that you miss come back on later days.',
  ),
  minPlayers: 1,
  maxPlayers: 200,
  difficulty: 'beginner',
  ages: [4, 12],
  settingsByAge: { 6: { pack: 'pictures' } },
  chips: [phrase('Languages'), phrase('Solo'), phrase('Whole class')],
  color: 'pink',
  available: true,
  category: 'party',
  // Pictures, since a pupil on a break may not read yet.
  practiceBreak: { pack: 'pictures', rounds: 8 },
}

const SECONDS = 15
const REVEAL_MS = 3000

const { pack, learning, known, direction, part, tier } = wordOptions.shape
const forWords = { pack: ['words'] }

const config = z
  .object({
    pack: pack.meta({
      title: phrase('Play with'),
      labels: { words: phrase('Written words'), pictures: phrase('Sound and pictures') },
      pictures: { words: 'open-book', pictures: 'speaker-high-volume' },
    }),
    learning: learning.meta({ title: phrase('Language to learn'), labels: LANGUAGES }),
    known: known.meta({ title: phrase('Language you know'), labels: LANGUAGES, when: forWords }),
    direction: direction.meta({
      title: phrase('Answer in'),
      labels: { recall: phrase('The new language'), recognise: phrase('The one you know') },
      when: forWords,
    }),
    part: part.meta({
      title: phrase('Kind of word'),
      labels: {
        noun: phrase('Nouns'),
        verb: phrase('Verbs'),
        adjective: phrase('Adjectives'),
        adverb: phrase('Adverbs'),
        any: phrase('All'),
      },
      when: forWords,
    }),
    tier: tier.meta({
      title: phrase('Difficulty'),
      labels: {
        easy: phrase('Easy'),
        intermediate: phrase('Medium'),
        hard: phrase('Hard'),
        any: phrase('Mixed'),
      },
      when: forWords,
    }),
    rounds: z
      .int()
      .min(3)
      .max(20)
      .default(10)
      .meta({ title: phrase('Words in a game'), presets: [3, 10, 20] }),
    asksMissesAgain: z
      .enum(['alone', 'always', 'never'])
      .default('alone')
      .meta({
        title: phrase('Ask missed words again at the end'),
        labels: { alone: phrase('When alone'), always: phrase('Always'), never: phrase('Never') },
      }),
  })
  .meta({ upFront: ['pack', 'learning', 'rounds'] })

export type Config = z.infer<typeof config>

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
