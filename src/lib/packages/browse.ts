import type { GameManifest } from '@/lib/arcade/game/manifest'
import { currentLocale } from '@/lib/language/current'
import { worded } from '@/lib/language/words'
import type { Standing } from './popularity'

/** As a form holds them: empty is any. */
export type Wanted = Record<'search' | 'category' | 'tag' | 'age' | 'players' | 'order', string>

export const ANY_GAME: Wanted = { search: '', category: '', tag: '', age: '', players: '', order: '' }

const folded = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()

function fits(game: GameManifest, { search, category, tag, age, players }: Wanted): boolean {
  const { displayName, description, chips, ages, minPlayers, maxPlayers, playerCounts, installed } = game
  const text = folded(
    [displayName, description, ...chips]
      .map(worded)
      .concat(game.name, installed?.author ?? '')
      .join(' '),
  )
  const count = Number(players)
  return (
    folded(search)
      .split(/\s+/)
      .every((word) => text.includes(word)) &&
    (!category || category === (game.category ?? 'other')) &&
    (!tag || chips.includes(tag)) &&
    (!age || !ages || (ages[0] <= Number(age) && Number(age) <= ages[1])) &&
    (!players || (playerCounts?.includes(count) ?? (minPlayers <= count && count <= maxPlayers)))
  )
}

export function browse(
  games: GameManifest[],
  standings: ReadonlyMap<string, Pick<Standing, 'addedAt' | 'popularity'>>,
  wanted: Wanted,
): GameManifest[] {
  const found = games.filter((game) => fits(game, wanted))
  if (!wanted.order) return found
  if (wanted.order === 'name')
    return found.sort((a, b) => worded(a.displayName).localeCompare(worded(b.displayName), currentLocale()))
  const figure = ({ name }: GameManifest): number =>
    standings.get(name)?.[wanted.order === 'newest' ? 'addedAt' : 'popularity'] ?? 0
  return found.sort((a, b) => figure(b) - figure(a))
}
