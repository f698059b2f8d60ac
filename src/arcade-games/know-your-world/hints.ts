import { phrase, seatOf, type ReadContext, type RulesContext } from 'abacade/sdk/rules'
import { regionOf } from './regions'
import { ASSISTANCE, CONTINENTS, type Config } from './settings'
import type { Prompt, Tally } from './types'

export const HINT_STEPS = 3
export const LETTERS_TO_TYPE = 3
const HINT_INTERVAL_MS = 30_000

/** Who a player's hints go to: their own device in a race, and otherwise everybody. */
export const audienceOf = ({ config, seats }: ReadContext<Config>, playerId: string): string =>
  config.gameMode === 'race' ? (seatOf(seats, playerId)?.owner ?? playerId) : 'table'

export function hintsLeft(tallies: Record<string, Tally>, config: Config, playerId: string): number {
  const used = Object.entries(tallies)
    .filter(([id]) => config.gameMode === 'cooperative' || id === playerId)
    .reduce((total, [, { hints }]) => total + hints, 0)
  return ASSISTANCE[config.assistanceLevel].allowance - used
}

export function giveHint(prompt: Prompt, audience: string, { config, timers }: RulesContext<Config>): void {
  const given = (prompt.hints[audience] ?? 0) + 1
  prompt.hints[audience] = given
  if (ASSISTANCE[config.assistanceLevel].automatic && given < HINT_STEPS)
    timers.set('hint', HINT_INTERVAL_MS, audience)
  else timers.clear('hint', audience)
}

const AREAS: Record<string, string> = {
  'bottom left': phrase('Look in the bottom left of the map.'),
  east: phrase('Look in the east of the map.'),
  middle: phrase('Look in the middle of the map.'),
  north: phrase('Look in the north of the map.'),
  'north-east': phrase('Look in the north-east of the map.'),
  'north-west': phrase('Look in the north-west of the map.'),
  'outer part': phrase('Look in the outer part of the map.'),
  south: phrase('Look in the south of the map.'),
  'south-east': phrase('Look in the south-east of the map.'),
  'south-west': phrase('Look in the south-west of the map.'),
  west: phrase('Look in the west of the map.'),
}

/** All three hints for a region, in order. */
export function hintsFor(config: Config, id: string): string[] {
  const { continent, area, near, borders } = regionOf(config, id)
  const [, continentName] = Object.entries(CONTINENTS).find(([key]) => key === continent) ?? []
  const landmark = regionOf(config, near).name
  return [
    continentName && config.selectedContinent === 'all'
      ? phrase('Look in {continent}.', { continent: continentName })
      : (AREAS[area] ?? ''),
    borders
      ? phrase('It borders {landmark}.', { landmark })
      : phrase('The nearest big place is {landmark}.', { landmark }),
    phrase('Look in the circle.'),
  ]
}

/** Lower case, without accents, spaces or punctuation. */
export const lettersOf = (text: string): string =>
  text
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^\p{L}]/gu, '')
    // An input method gives hiragana until it is asked for katakana.
    .replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60))

export const startsName = (typed: string, name: string): boolean =>
  lettersOf(typed).startsWith(lettersOf(name).slice(0, LETTERS_TO_TYPE))
