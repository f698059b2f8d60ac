import blossom from 'edmonds-blossom'
import type { Job } from '@/lib/slices'

/** Whole numbers. Null forbids it. */
export interface Costs<Player> {
  ofMeeting(a: Player, b: Player): number | null
  /** Of being the one who is left over. */
  ofSparing(player: Player): number | null
}

export interface PairedUp<Player> {
  pairs: [Player, Player][]
  spare?: Player
}

/** A matching costs the cube of its size, so a long list is matched this many neighbours at a time. */
const WINDOW = 24
const DEARER_THAN_ANY = 2 ** 32

function match<Player>(players: readonly Player[], costs: Costs<Player>): PairedUp<Player> {
  const edges: [number, number, number][] = []
  players.forEach((player, at) => {
    players.slice(0, at).forEach((above, other) => {
      const cost = costs.ofMeeting(above, player)
      if (cost !== null) edges.push([other, at, 2 * DEARER_THAN_ANY - cost])
    })
    const cost = players.length % 2 === 1 ? costs.ofSparing(player) : null
    if (cost !== null) edges.push([at, players.length, DEARER_THAN_ANY - cost])
  })
  const partners = blossom(edges, true)
  const pairs = players.flatMap((player, at): [Player, Player][] => {
    const partner = players[partners[at] ?? -1]
    return partner !== undefined && (partners[at] ?? -1) > at ? [[player, partner]] : []
  })
  return { pairs, spare: players[partners[players.length] ?? -1] }
}

/**
 * Pairs a ranked list cheaply, from the top down. If the last of them cannot all be paired, earlier pairs are undone,
 * up to the whole list, so everybody is paired whenever that can be done.
 */
export function* pairUp<Player>(ranked: readonly Player[], costs: Costs<Player>): Job<PairedUp<Player>> {
  const pairs: [Player, Player][] = []
  let rest = ranked
  while (rest.length > WINDOW) {
    const upper = rest.slice(0, WINDOW / 2)
    const kept = match(rest.slice(0, WINDOW), costs).pairs.filter(([player]) => upper.includes(player))
    if (kept.length === 0) break
    pairs.push(...kept)
    const paired = new Set(kept.flat())
    rest = rest.filter((player) => !paired.has(player))
    yield
  }
  for (;;) {
    const last = match(rest, costs)
    const isWhole = 2 * last.pairs.length + Number(last.spare !== undefined) === rest.length
    if (isWhole || pairs.length === 0) return { pairs: [...pairs, ...last.pairs], spare: last.spare }
    rest = [...pairs.splice(-Math.ceil(rest.length / 2)).flatMap((pair) => pair), ...rest]
    yield
  }
}
