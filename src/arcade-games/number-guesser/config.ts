import { phrase, turnSettings, z } from 'abacade/sdk/rules'

const HIGHEST = 1000
const LEAST_GAP = 9
const RANGE = phrase(
  'The range is of whole numbers from 1 to {highest}, and the highest is at least {leastGap} above the lowest.',
  { highest: HIGHEST, leastGap: LEAST_GAP },
)
const POINTS = phrase('A game is played to between 1 and 10 points.')

export const config = z
  .object({
    minNumber: z
      .int(RANGE)
      .min(1, RANGE)
      .max(HIGHEST - LEAST_GAP, RANGE)
      .default(1)
      .meta({ title: phrase('Lowest number') }),
    maxNumber: z
      .int(RANGE)
      .min(1 + LEAST_GAP, RANGE)
      .max(HIGHEST, RANGE)
      .default(100)
      .meta({ title: phrase('Highest number'), presets: [10, 20, 50, 100, HIGHEST] }),
    roundsToWin: z
      .int(POINTS)
      .min(1, POINTS)
      .max(10, POINTS)
      .default(3)
      .meta({ title: phrase('Points to win'), presets: [1, 2, 3, 5] }),
    directionHints: z
      .boolean(phrase('Direction hints are on or off.'))
      .default(true)
      .meta({
        title: phrase('Higher or lower'),
        description: phrase('Each clue also says which way to go.'),
      }),
    relaxed: z
      .boolean(phrase('Relaxed is on or off.'))
      .default(false)
      .meta({
        title: phrase('Relaxed'),
        description: phrase('No clock at all. The next round waits until you ask for it.'),
      }),
    ...turnSettings(),
  })
  .refine(({ minNumber, maxNumber }) => maxNumber - minNumber >= LEAST_GAP, RANGE)

export type Config = z.output<typeof config>
