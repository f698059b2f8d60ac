export const FORMATS = ['arena', 'swiss', 'round-robin', 'knockout'] as const
export type Format = (typeof FORMATS)[number]

/** A win with a halved clock earns its extra point after this many moves. */
export const BERSERK_MOVES = 7

export interface Entrant {
  playerId: string
  /** `resting` is sitting out for now. */
  status: 'active' | 'resting' | 'withdrawn'
  isLate: boolean
}

export interface Pairing {
  round: number
  /** From 0. In a knockout it is the place in the bracket. */
  board: number
  /** Moves first. */
  firstId: string
  /** Null for a bye. */
  secondId: string | null
}

export interface Game extends Pairing {
  /** Null until it is over. */
  finishedAt: number | null
  /** The first player's. Null where neither gets anything. */
  score: number | null
  /** Those who halved their clock, and made enough moves to earn by it. */
  daring: readonly string[]
}

/** A tournament so far. The entrants are in the order of their seeds, and the games in the order of their making. */
export interface Field {
  entrants: readonly Entrant[]
  games: readonly Game[]
}

export const sidesOf = ({ firstId, secondId }: Pick<Pairing, 'firstId' | 'secondId'>): string[] =>
  secondId === null ? [firstId] : [firstId, secondId]

export const opponentIn = ({ firstId, secondId }: Pairing, playerId: string): string | null =>
  firstId === playerId ? secondId : firstId

export function scoreIn({ score, firstId }: Pick<Game, 'score' | 'firstId'>, playerId: string): number {
  if (score === null) return 0
  return firstId === playerId ? score : 1 - score
}

/** What a pairing has to know of one entrant. */
export interface Past extends Entrant {
  /** From 0. */
  seed: number
  games: Game[]
  met: Set<string | null>
  /** First moves, less second moves. */
  firsts: number
}

export function pastsOf({ entrants, games }: Field): Past[] {
  const pasts = new Map<string, Past>(
    entrants.map((entrant, seed) => [
      entrant.playerId,
      { ...entrant, seed, games: [], met: new Set(), firsts: 0 },
    ]),
  )
  for (const game of games) {
    for (const past of sidesOf(game).flatMap((playerId) => pasts.get(playerId) ?? [])) {
      past.games.push(game)
      past.met.add(opponentIn(game, past.playerId))
      if (game.secondId !== null) past.firsts += game.firstId === past.playerId ? 1 : -1
    }
  }
  return [...pasts.values()]
}

export const isActive = ({ status }: Entrant): boolean => status === 'active'

const wasFirst = ({ games, playerId }: Past): number => Number(games.at(-1)?.firstId === playerId)

/** The first move goes to whoever has had fewer, then to whoever did not have the last, and then turn about. */
export function seated(pairs: readonly (readonly [Past, Past])[], round: number, bye?: Past): Pairing[] {
  const pairings = pairs.map(([a, b], board): Pairing => {
    const order = a.firsts - b.firsts || wasFirst(a) - wasFirst(b) || (board % 2) - 0.5
    const [first, second] = order < 0 ? [a, b] : [b, a]
    return { round, board, firstId: first.playerId, secondId: second.playerId }
  })
  return bye ? [...pairings, { round, board: pairs.length, firstId: bye.playerId, secondId: null }] : pairings
}
