import { perPlayer, z } from 'abacade/sdk/rules'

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
const TIME_RANGE = 'A card is shown for 0.5 to 10 seconds, in steps of 0.5.'

export const config = z
  .object({
    selectedDifficulty: z
      .enum(
        ['beginner', 'easy', 'medium', 'hard', 'expert'],
        'The level is beginner, easy, medium, hard or expert.',
      )
      .default('easy')
      .meta({
        title: 'Numbers',
        labels: Object.fromEntries(
          Object.entries(RANGES).map(([level, { min, max }]) => [level, `${min}–${max}`]),
        ),
      }),
    selectedCount: z
      .literal([2, 5, 8, 12, 15], 'Choose 2, 5, 8, 12 or 15 cards.')
      .default(5)
      .meta({ title: 'Cards', description: 'The numbers 1–9 make at most 8 cards.' }),
    relaxed: z
      .boolean('Relaxed is on or off.')
      .default(false)
      .meta({ title: 'Relaxed', description: 'No clock. Each card stays until everybody is ready.' }),
    displayTime: z
      .number(TIME_RANGE)
      .min(0.5, TIME_RANGE)
      .max(10, TIME_RANGE)
      .multipleOf(0.5, TIME_RANGE)
      .default(2)
      .meta({
        title: 'Time for each card',
        presets: [0.5, 1, 2, 3, 5],
        unit: 's',
        when: { relaxed: [false] },
      }),
    playMode: z
      .enum(['cooperative', 'competitive'], 'Play is cooperative or competitive.')
      .default('cooperative')
      .meta({
        title: 'Play',
        description: 'Players who share a device are always one side.',
        needsRival: {
          competitive:
            'To race, add a bot or play on several devices. Players who share a screen are one team.',
        },
        labels: { cooperative: 'Together', competitive: 'Race' },
        pictures: { cooperative: 'handshake', competitive: 'chequered-flag' },
      }),
    help: perPlayer(z.enum(['none', 'some', 'lots'], 'Help is none, some or lots.').default('none'), {
      title: 'Help in the race',
      description:
        'Some: a 5-second head start, and no points lost. Lots: 10 seconds, and double points too.',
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
        label: 'First steps',
        picture: 'hatching-chick',
        description: '2 cards from 1 to 9, with no clock.',
        values: { selectedDifficulty: 'beginner', selectedCount: 2, relaxed: true },
      },
      {
        label: 'Usual',
        picture: 'horse',
        description: '5 cards from 10 to 99, for 2 seconds each.',
        values: {},
      },
      {
        label: 'Tricky',
        picture: 'owl',
        description: '5 cards from 100 to 499, for 2 seconds each.',
        values: { selectedDifficulty: 'medium' },
      },
      {
        label: 'Champion',
        picture: 'rocket',
        description: '8 cards from 1 to 999, for 1 second each.',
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
