import { eq, sql } from 'drizzle-orm'
import type { Catalog } from '@/lib/arcade/game/catalog'
import type { FinishedResult, PlayerResult } from '@/lib/arcade/game/result'
import type { FinishedGame } from '@/lib/arcade/saved-games/saved-game'
import { stopgapsIn, type Seat } from '@/lib/arcade/game/seat'
import type { Queries } from '../db/database'
import { placeholders, prepared } from '../db/prepared'
import type { Tables } from '../db/tables'
import type { Count, PlayedIn } from '@/lib/arcade/room/policy'

/** A seat, and the player on whose record it goes. */
interface Person {
  seatId: string
  playerId: string
}

export interface Credit extends Person {
  row: PlayerResult
}

export interface StoredResult {
  tables: Tables
  transaction: Queries
  game: FinishedGame
  playedIn: PlayedIn
  /** Those to whom the game is new. */
  credits: Credit[]
}

/** Runs in the transaction that stores the result, so it counts a game exactly once. */
export type ResultListener = (stored: StoredResult) => Promise<void>

export const isUnrated = ({ unrated = false }: FinishedResult, { part }: PlayerResult): boolean =>
  unrated || part !== undefined

const findPlayer = prepared('find-player', (queries, { players, pupils }) =>
  queries
    .select({ userId: players.userId, classId: pupils.classId })
    .from(players)
    .leftJoin(pupils, eq(pupils.playerId, players.id))
    .where(eq(players.id, sql.placeholder('playerId'))),
)

const insertResult = prepared('insert-result', (queries, { results }) =>
  queries
    .insert(results)
    .values({
      ...placeholders('playerId', 'seed', 'game', 'finishedAt', 'outcome', 'score', 'accuracy', 'duration'),
      ...placeholders('playerCount', 'botCount', 'playedIn', 'ending', 'opponentId'),
      unrated: sql.placeholder('unrated'),
    })
    .onConflictDoNothing()
    .returning({ playerId: results.playerId }),
)

/**
 * Those who are still on a roster, in one order everywhere, so that transactions cannot deadlock. A child who moved
 * device has the game on the new one, unless they are a pupil, whose record is their class's.
 */
export async function peopleIn(
  tables: Tables,
  transaction: Queries,
  seats: readonly Seat[],
  userId?: string,
): Promise<Person[]> {
  const find = async (playerId: string): Promise<{ userId: string; classId: string | null } | undefined> =>
    (await findPlayer(transaction, tables).execute({ playerId }))[0]
  const stopgaps = stopgapsIn(seats)
  const people: Person[] = []
  for (const { playerId: seatId, bot, continuedAs } of seats) {
    if (bot || stopgaps.includes(seatId)) continue
    const first = await find(seatId)
    const playerId = (!first?.classId && continuedAs) || seatId
    const player = playerId === seatId ? first : await find(playerId)
    if (player && (userId ?? player.userId) === player.userId) people.push({ seatId, playerId })
  }
  return people.sort((a, b) => (a.playerId < b.playerId ? -1 : 1))
}

/** Stores each person's part in a finished game, and tells whatever the place that it was played in counts for. */
export class Results {
  readonly #tables: Tables
  readonly #catalog: Catalog
  readonly #listeners: Record<Count, ResultListener[]>

  constructor(tables: Tables, catalog: Catalog, listeners: Record<Count, ResultListener[]>) {
    this.#catalog = catalog
    this.#tables = tables
    this.#listeners = listeners
  }

  /** With `userId`, for that user's players alone. Returns those to whom the game was new. */
  async store(
    transaction: Queries,
    game: FinishedGame,
    playedIn: PlayedIn,
    userId?: string,
  ): Promise<Credit[]> {
    if (game.isLoaded) return []
    const { seed, seats, result, ending } = game
    const shared = {
      game: game.game,
      seed,
      ending,
      playedIn: playedIn.kind,
      finishedAt: Date.now(),
      duration: Math.round(result.duration),
      playerCount: seats.length - stopgapsIn(seats).length,
      botCount: seats.filter(({ bot }) => bot).length,
    }
    const isClassGame = this.#isClassGame(game.game, playedIn, shared.playerCount - shared.botCount)
    const rows = new Map(
      result.players.map((row): [string, PlayerResult] => [
        row.playerId,
        isClassGame && row.outcome === 'lost' ? { ...row, outcome: 'played' } : row,
      ]),
    )
    const credits: Credit[] = []
    const people = await peopleIn(this.#tables, transaction, seats, userId)
    const isDuel = people.length === 2 && shared.playerCount === 2 && !result.cooperative
    // In a club, a game that ends by resignation, time or agreement is as whole as any other.
    const isWhole = playedIn.countsFor.includes('ratings') && result.ending !== undefined
    for (const person of people) {
      const { playerId, seatId } = person
      const row = rows.get(seatId)
      if (!row) continue
      const { outcome, score, accuracy = null } = row
      const opponentId = (isDuel && people.find((other) => other !== person)?.playerId) || null
      const unrated = !isWhole && isUnrated(result, row)
      const values = { ...shared, playerId, outcome, score, accuracy, opponentId, unrated }
      const inserted = await insertResult(transaction, this.#tables).execute(values)
      if (inserted.length > 0) credits.push({ ...person, row })
    }
    for (const listener of playedIn.countsFor.flatMap((count) => this.#listeners[count]))
      await listener({ tables: this.#tables, transaction, game, playedIn, credits })
    return credits
  }

  /** Most of a class cannot come first, and they have not lost. A duel has a loser anywhere, as a club's game does. */
  #isClassGame(game: string, { countsFor }: PlayedIn, people: number): boolean {
    if (countsFor.includes('ratings')) return false
    if (this.#catalog.find(game)?.validator.isForCrowds) return true
    return countsFor.includes('markbook') && people > 2
  }
}
