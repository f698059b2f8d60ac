import { sourceSetting, type Source } from 'abacade/sdk/questions'
import { defineRounds, type Pace } from 'abacade/sdk/rounds'
import { phrase, z, type GameManifest } from 'abacade/sdk/rules'

export const manifest: GameManifest = {
  name: 'quiz',
  displayName: phrase('Quiz'),
  icon: 'light-bulb',
  description: phrase('Any topic or your own questions, and everybody answers at once.'),
  longDescription: phrase(
    'Pick a topic, write questions, or open the ones you made for Kahoot, Blooket, Gimkit, Quizizz, Quizlet or Anki. Everybody answers on their own screen, alone or in teams, and the host gets a report.',
  ),
  minPlayers: 1,
  maxPlayers: 200,
  difficulty: 'beginner',
  ages: [5, 12],
  settingsByAge: {
    5: { source: { kind: 'topic', topic: 'counting' }, questions: 10, timer: 'off' },
    7: { source: { kind: 'topic', topic: 'add-subtract' }, questions: 10, timer: 'off' },
  },
  chips: [phrase('Any subject'), phrase('Whole class'), phrase('Teams')],
  color: 'purple',
  available: true,
  category: 'party',
  practiceBreak: null,
  untimed: { timer: 'off' },
  lateJoin: true,
}

const USUAL_SECONDS = 20
const REVEAL_MS = 5000

const config = z
  .object({
    source: sourceSetting,
    /** Without a source: a deck's id, or '' for the starter deck. */
    deck: z.string().max(64).default(''),
    deckTitle: z.string().max(200).default(''),
    questions: z
      .int()
      .min(1)
      .max(100)
      .default(100)
      .meta({ title: phrase('Most questions'), presets: [5, 10, 20, 100] }),
    shuffle: z
      .boolean()
      .default(false)
      .meta({ title: phrase('Mix the questions up') }),
    pace: z
      .enum(['host', 'automatic'])
      .default('host')
      .meta({
        title: phrase('Next question'),
        labels: { host: phrase('When the host says'), automatic: phrase('By itself') },
      }),
    timer: z
      .literal(['off', 'deck', 10, 20, 30, 60])
      .default('deck')
      .meta({
        title: phrase('Timer'),
        labels: { deck: phrase("The deck's"), off: phrase('Off') },
        unit: 's',
      }),
    scoring: z
      .enum(['accuracy', 'speed'])
      .default('accuracy')
      .meta({
        title: phrase('Points for'),
        labels: { accuracy: phrase('Being right'), speed: phrase('Being right and quick') },
        when: { timer: ['deck', 10, 20, 30, 60] },
      }),
    teams: z
      .literal([0, 2, 3, 4, 5, 6, 'groups'])
      .default(0)
      .meta({
        title: phrase('Teams'),
        labels: { 0: phrase('None'), groups: phrase("The teacher's groups") },
      }),
    cards: z
      .enum(['choose', 'type'])
      .default('choose')
      .meta({
        title: phrase('Answer sums and cards by'),
        labels: { choose: phrase('Choosing'), type: phrase('Typing') },
      }),
    forgiveAccents: z
      .boolean()
      .default(true)
      .meta({ title: phrase('Typed answers may leave out accents') }),
  })
  .meta({ upFront: ['questions', 'pace', 'timer', 'teams'] })

export type Config = z.infer<typeof config>

export function sourceOf({ source, deck, deckTitle }: Config): Source | null {
  return source ?? (deck ? { kind: 'deck', id: deck, title: deckTitle } : null)
}

const TABLES_CHECK: Pace = { seconds: 6, revealMs: 3000, isTest: true }

export const validator = defineRounds({
  version: 1,
  config,
  adjustSettings: (changes) => ('deck' in changes ? { source: null, ...changes } : changes),
  pace: ({ source, timer, pace, scoring, teams, forgiveAccents }) =>
    source?.kind === 'tables-check'
      ? TABLES_CHECK
      : {
          seconds: timer === 'off' ? null : timer === 'deck' ? USUAL_SECONDS : timer,
          usesOwnTimes: timer === 'deck',
          revealMs: pace === 'host' ? null : REVEAL_MS,
          rewardsSpeed: scoring === 'speed' && timer !== 'off',
          forgivesAccents: forgiveAccents,
          shufflesEachScreen: true,
          ...(teams === 'groups' ? { teams: 2, keepsGroups: true } : { teams }),
        },
})
