import { phrase, z } from 'abacade/sdk/rules'

const SIZES = ['huge', 'large', 'medium', 'small', 'tiny'] as const

export const CONTINENTS = {
  africa: phrase('Africa'),
  asia: phrase('Asia'),
  europe: phrase('Europe'),
  'north-america': phrase('North America'),
  'south-america': phrase('South America'),
  oceania: phrase('Oceania'),
  antarctica: phrase('Antarctica'),
}

export const config = z
  .object({
    selectedMap: z
      .enum(['world', 'usa'])
      .default('world')
      .meta({
        title: phrase('Map'),
        labels: { world: phrase('The world'), usa: phrase('US states') },
        pictures: { world: 'globe-showing-europe-africa', usa: 'statue-of-liberty' },
      }),
    selectedContinent: z
      .enum(['all', 'africa', 'asia', 'europe', 'north-america', 'south-america', 'oceania', 'antarctica'])
      .default('all')
      .meta({ title: phrase('Continent'), labels: CONTINENTS, when: { selectedMap: ['world'] } }),
    includeSizes: z
      .array(z.enum(SIZES))
      .min(1, phrase('Keep at least one size of place.'))
      .max(SIZES.length)
      .default(SIZES.slice(0, 3))
      .meta({
        title: phrase('Difficulty'),
        labels: {
          huge: phrase('Huge'),
          large: phrase('Large'),
          medium: phrase('Medium'),
          small: phrase('Small'),
          tiny: phrase('Tiny'),
        },
        description: phrase('Each step adds smaller places.'),
        bundles: {
          [phrase('Beginner')]: SIZES.slice(0, 2),
          [phrase('Easy')]: SIZES.slice(0, 3),
          [phrase('Normal')]: SIZES.slice(0, 4),
          [phrase('Expert')]: [...SIZES],
        },
      }),
    regionCount: z
      .literal([10, 20, 50, 'all'])
      .default(20)
      .meta({ title: phrase('Places to find') }),
    gameMode: z
      .enum(['cooperative', 'race', 'turn-based'])
      .default('cooperative')
      .meta({
        title: phrase('How to play'),
        labels: { cooperative: phrase('Together'), race: phrase('Race'), 'turn-based': phrase('In turns') },
        pictures: { cooperative: 'handshake', race: 'chequered-flag', 'turn-based': 'repeat-button' },
      }),
    assistanceLevel: z
      .enum(['learning', 'guided', 'helpful', 'standard', 'none'])
      .default('helpful')
      .meta({
        title: phrase('Help'),
        labels: {
          learning: phrase('Learning'),
          guided: phrase('Guided'),
          helpful: phrase('Helpful'),
          standard: phrase('Standard'),
          none: phrase('None'),
        },
      }),
    studyDuration: z
      .literal([0, 30, 60, 120])
      .default(0)
      .meta({ title: phrase('Study the map first'), unit: 's', labels: { 0: phrase('No') } }),
  })
  .meta({ upFront: ['selectedMap', 'selectedContinent', 'includeSizes', 'gameMode'] })

export type Config = z.output<typeof config>

interface Assistance {
  /** Hot and cold, and the name of a wrong guess. */
  coaches: boolean
  /** When hints start to come by themselves. */
  automatic: 'once-typed' | 'at-once' | null
  /** Hints for a whole game. */
  allowance: number
  /** How many other prompts come before a region that was given up. Null if it never returns. */
  returnsAfter: number | null
}

export const ASSISTANCE: Record<Config['assistanceLevel'], Assistance> = {
  learning: { coaches: true, automatic: 'once-typed', allowance: Infinity, returnsAfter: 3 },
  guided: { coaches: true, automatic: 'at-once', allowance: Infinity, returnsAfter: 3 },
  helpful: { coaches: true, automatic: null, allowance: Infinity, returnsAfter: Infinity },
  standard: { coaches: false, automatic: null, allowance: 3, returnsAfter: null },
  none: { coaches: false, automatic: null, allowance: 0, returnsAfter: null },
}
