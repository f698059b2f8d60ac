import { choiceSchema, sourceSetting } from 'abacade/sdk/questions'
import { phrase, turnSettings, z } from 'abacade/sdk/rules'

const TIMER_RANGE = phrase('The turn timer is a whole number of seconds from 5 to 300, or 0 for none.')

export const config = z
  .object({
    source: sourceSetting,
    gameType: z
      .enum(
        ['abacus-numeral', 'complement-pairs', 'pictures'],
        phrase('The cards are abacus-numeral, complement-pairs or pictures.'),
      )
      .default('abacus-numeral')
      .meta({
        title: phrase('Cards'),
        description: phrase(
          'Match an abacus with its number, two numbers that add up, or two of one picture.',
        ),
        labels: {
          'abacus-numeral': phrase('Abacus and number'),
          'complement-pairs': phrase('Make 5 or 10'),
          pictures: phrase('Pictures'),
        },
        pictures: { 'abacus-numeral': 'abacus', 'complement-pairs': 'handshake', pictures: 'strawberry' },
        when: { source: [null] },
      }),
    pairs: z
      .literal([6, 8, 12, 15], phrase('Choose 6, 8, 12 or 15 pairs.'))
      .default(6)
      .meta({ title: phrase('Pairs') }),
    turnTimer: z
      .int(TIMER_RANGE)
      .min(0, TIMER_RANGE)
      .max(300, TIMER_RANGE)
      .refine((seconds) => seconds === 0 || seconds >= 5, TIMER_RANGE)
      .default(30)
      .meta({
        title: phrase('Turn timer'),
        description: phrase('The time to turn two cards. Playing alone, there is no timer.'),
        presets: [0, 10, 15, 30, 60],
        least: 5,
        labels: { 0: phrase('None') },
        unit: 's',
        when: { turnClock: ['off'] },
      }),
    ...turnSettings(),
  })
  .meta({
    upFront: ['gameType'],
    quickPicks: [
      {
        label: phrase('First steps'),
        picture: 'hatching-chick',
        description: phrase('6 pairs, with no timer.'),
        values: { turnTimer: 0 },
      },
      {
        label: phrase('Usual'),
        picture: 'horse',
        description: phrase('6 pairs, and 30 seconds for a turn.'),
        values: {},
      },
      {
        label: phrase('Tricky'),
        picture: 'owl',
        description: phrase('12 pairs, and 30 seconds for a turn.'),
        values: { pairs: 12 },
      },
      {
        label: phrase('Champion'),
        picture: 'rocket',
        description: phrase('15 pairs, and 10 seconds for a turn.'),
        values: { pairs: 15, turnTimer: 10, turnClock: 'off' },
      },
    ],
  })

/** From a source: each question with its answer. */
export const material = z
  .array(z.tuple([choiceSchema, choiceSchema]))
  .min(2)
  .max(15)
  .optional()
