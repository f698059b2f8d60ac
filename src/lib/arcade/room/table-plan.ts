import type { GameManifest } from '../game/manifest'
import { LIMITS } from '../protocol/limits'

const USUAL_SIZE = 4

/** How many can sit at one table of this game. With none, it is not a game for tables. */
export function tableSizes({ minPlayers, maxPlayers, playerCounts }: GameManifest): number[] {
  if (minPlayers === 0 || maxPlayers > LIMITS.playersAtTable) return []
  return playerCounts ?? Array.from({ length: maxPlayers - minPlayers + 1 }, (_, more) => minPlayers + more)
}

export const usualTableSize = (sizes: number[]): number | undefined =>
  sizes.findLast((size) => size <= USUAL_SIZE) ?? sizes[0]

/**
 * Seats each party together, at as few tables as there can be. Where the game takes any number they come out even,
 * so that nobody is left alone. Otherwise they are filled in turn, so that only the last needs bots.
 */
export function planTables<Person>(parties: Person[][], size: number, isEven: boolean): Person[][] {
  const count = Math.ceil(parties.flat().length / size)
  const tables: Person[][] = Array.from({ length: count }, () => [])
  for (const party of [...parties].sort((a, b) => b.length - a.length)) {
    const fitting = tables.filter((table) => table.length === 0 || table.length + party.length <= size)
    const [table] = isEven ? fitting.sort((a, b) => a.length - b.length) : fitting
    if (table) table.push(...party)
    else tables.push([...party])
  }
  return tables.filter((table) => table.length > 0)
}
