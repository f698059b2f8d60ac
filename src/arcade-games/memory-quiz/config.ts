import { perPlayer, phrase, z } from 'abacade/sdk/rules'

export const RANGES = {
  beginner: { min: 1, max: 9 },
  easy: { min: 10, max: 99 },
  medium: { min: 100, max: 499 },
  hard: { min: 500, max: 999 },
  expert: { min: 1, max: 999 },
}

/** Help changes when a side may type and what it scores, and so tells it nothing about the cards. */
export const HELP = {
  none: { headStart: 0, perFind: 1, perWrong: 0.5 },
  some: { headStart: 5000, perFind: 1, perWrong: 0 },
  lots: { headStart: 10_000, perFind: 2, perWrong: 0 },
}

const MOST_BEGINNER_CARDS = 8
const TIME_RANGE = phrase('A card is shown for 0.5 to 10 seconds, in steps of 0.5.')

export const config = z
  .object({
    selectedDifficulty: z
      .enum(
        ['beginner', 'easy', 'medium', 'hard', 'expert'],
        phrase('The level is beginner, easy, medium, hard or expert.'),
      )
      .default('easy')
      .meta({
        title: phrase('Numbers'),
        labels: Object.fromEntries(
          Object.entries(RANGES).map(([level, { min, max }]) => [level, `${min}–${max}`]),
        ),
      }),
    selectedCount: z
      .literal([2, 5, 8, 12, 15], phrase('Choose 2, 5, 8, 12 or 15 cards.'))
      .default(5)
      .meta({ title: phrase('Cards'), description: phrase('The numbers 1–9 make at most 8 cards.') }),
    relaxed: z
      .boolean(phrase('Relaxed is on or off.'))
      .default(false)
      .meta({
        title: phrase('Relaxed'),
        description: phrase('No clock. Each card stays until everybody is ready.'),
      }),
    displayTime: z
      .number(TIME_RANGE)
      .min(0.5, TIME_RANGE)
      .max(10, TIME_RANGE)
      .multipleOf(0.5, TIME_RANGE)
      .default(2)
      .meta({
        title: phrase('Time for each card'),
        presets: [0.5, 1, 2, 3, 5],
        unit: 's',
        when: { relaxed: [false] },
      }),
    playMode: z
      .enum(['cooperative', 'competitive'], phrase('Play is cooperative or competitive.'))
      .default('cooperative')
      .meta({
        title: phrase('Play'),
        description: phrase('Players who share a device are always one side.'),
        needsRival: {
          competitive: phrase(
            'To race, add a bot or play on several devices. Players who share a screen are one team.',
          ),
        },
        labels: { cooperative: phrase('Together'), competitive: phrase('Race') },
        pictures: { cooperative: 'handshake', competitive: 'chequered-flag' },
      }),
    help: perPlayer(z.enum(['none', 'some', 'lots'], phrase('Help is none, some or lots.')).default('none'), {
      title: phrase('Help in the race'),
      labels: { none: phrase('None'), some: phrase('Some'), lots: phrase('Lots') },
      description: phrase(
        'Some: a 5-second head start, and no points lost. Lots: 10 seconds, and double points too.',
      ),
      when: { playMode: ['competitive'] },
    }),
  })
  .overwrite((chosen) =>
    chosen.selectedDifficulty === 'beginner' && chosen.selectedCount > MOST_BEGINNER_CARDS
      ? { ...chosen, selectedCount: MOST_BEGINNER_CARDS }
      : chosen,
  )
  .meta({
    upFront: ['playMode', 'help'],
    quickPicks: [
      {
        label: phrase('First steps'),
        picture: 'hatching-chick',
        description: phrase('2 cards from 1 to 9, with no clock.'),
        values: { selectedDifficulty: 'beginner', selectedCount: 2, relaxed: true },
      },
      {
        label: phrase('Usual'),
        picture: 'horse',
        description: phrase('5 cards from 10 to 99, for 2 seconds each.'),
        values: {},
      },
      {
        label: phrase('Tricky'),
        picture: 'owl',
        description: phrase('5 cards from 100 to 499, for 2 seconds each.'),
        values: { selectedDifficulty: 'medium' },
      },
      {
        label: phrase('Champion'),
        picture: 'rocket',
        description: phrase('8 cards from 1 to 999, for 1 second each.'),
        values: { selectedDifficulty: 'expert', selectedCount: 8, displayTime: 1 },
      },
    ],
  })

export type Config = z.output<typeof config>

/** The columns of every abacus, and the length of a full entry. */
export function columnsOf({ selectedDifficulty }: Config): number {
  return String(RANGES[selectedDifficulty].max).length
}

export function numbersIn({ selectedDifficulty }: Config): number[] {
  const { min, max } = RANGES[selectedDifficulty]
  return Array.from({ length: max - min + 1 }, (_, index) => min + index)
}

export function livesFor({ selectedCount }: Config): number {
  return Math.floor(selectedCount * 1.5)
}
