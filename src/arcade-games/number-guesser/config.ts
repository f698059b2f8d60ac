import { turnSettings, z } from 'abacade/sdk/rules'

const HIGHEST = 1000
const LEAST_GAP = 9
const RANGE = `The range is of whole numbers from 1 to ${HIGHEST}, and the highest is at least ${LEAST_GAP} above the lowest.`
const POINTS = 'A game is played to between 1 and 10 points.'

export const config = z
  .object({
    minNumber: z
      .int(RANGE)
      .min(1, RANGE)
      .max(HIGHEST - LEAST_GAP, RANGE)
      .default(1)
      .meta({ title: 'Lowest number' }),
    maxNumber: z
      .int(RANGE)
      .min(1 + LEAST_GAP, RANGE)
      .max(HIGHEST, RANGE)
      .default(100)
      .meta({ title: 'Highest number', presets: [10, 20, 50, 100, HIGHEST] }),
    roundsToWin: z
      .int(POINTS)
      .min(1, POINTS)
      .max(10, POINTS)
      .default(3)
      .meta({ title: 'Points to win', presets: [1, 2, 3, 5] }),
    directionHints: z
      .boolean('Direction hints are on or off.')
      .default(true)
      .meta({ title: 'Higher or lower', description: 'Each clue also says which way to go.' }),
    relaxed: z
      .boolean('Relaxed is on or off.')
      .default(false)
      .meta({ title: 'Relaxed', description: 'No clock at all. The next round waits until you ask for it.' }),
    ...turnSettings(),
  })
  .refine(({ minNumber, maxNumber }) => maxNumber - minNumber >= LEAST_GAP, RANGE)

export type Config = z.output<typeof config>
