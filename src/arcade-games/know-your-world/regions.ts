import { phrase } from 'abacade/sdk/rules'
import usa from './data/usa-regions.json'
import world from './data/world-regions.json'
import type { Config } from './settings'

/** What the rules know of a region. Its outline is only ever loaded by a screen. */
export interface Region {
  /** Its ISO or postal code, which is unique only within its map. */
  id: string
  name: string
  size: string
  continent?: string
  /** Where it lies in its continent or country, such as "north-west". */
  area: string
  /** A region that it `borders`, or else the nearest large one. */
  near: string
  borders: boolean
}

type OnMap = Pick<Config, 'selectedMap'>

export const REGIONS: Record<Config['selectedMap'], readonly Region[]> = { world, usa }

export function regionOf({ selectedMap }: OnMap, id: string): Region {
  const region = REGIONS[selectedMap].find((each) => each.id === id)
  if (!region) throw new Error(`The map has no region "${id}".`)
  return region
}

/** The regions that can be asked for and guessed. */
export function poolOf({ selectedMap, selectedContinent, includeSizes }: Config): Region[] {
  const isAnywhere = selectedMap === 'usa' || selectedContinent === 'all'
  const sizes: string[] = includeSizes
  return REGIONS[selectedMap].filter(
    ({ size, continent }) => sizes.includes(size) && (isAnywhere || continent === selectedContinent),
  )
}

export const EMPTY_POOL = phrase(
  'No place fits these settings. Choose a harder difficulty or another continent.',
)
