import { and, asc, eq } from 'drizzle-orm'
import * as z from 'zod'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { ageNow } from '@/lib/players/age'
import { ageSchema } from '@/lib/players/age-schema'
import { AVATARS, COLORS, leastUsed, type Player } from '@/lib/players/looks'
import { nameSchema } from '@/lib/players/name'
import { NEEDS } from '@/lib/players/needs'
import { randomId } from '@/lib/random-id'
import type { Database, Queries } from '../db/database'
import { shownOutfit, withOutfit } from './outfits'

export const newPlayerSchema = z.object({
  name: nameSchema,
  avatar: z.enum(AVATARS, phrase('Pick one of the avatars.')).optional(),
  color: z.enum(COLORS, phrase('The colours are {colors}.', { colors: COLORS.join(', ') })).optional(),
  active: z.boolean().optional(),
  age: ageSchema.optional(),
  needs: z
    .array(z.enum(NEEDS, phrase('The needs are {needs}.', { needs: NEEDS.join(', ') })))
    .transform((ticked) => NEEDS.filter((need) => ticked.includes(need)))
    .optional(),
})
export const playerChangesSchema = newPlayerSchema.partial()

export const NOT_YOUR_PLAYER: Refusal = refusal('not-found', phrase('That player is not on this device.'))

const dated = ({ age }: { age?: number | null }): object =>
  age === undefined ? {} : { ageGivenAt: age && Date.now() }

/** Told of changes, so that rooms can follow them. */
export interface RosterListener {
  playerChanged(userId: string, player: Player): Promise<void>
  playerRemoved(userId: string, playerId: string): Promise<void>
}

/** Each user's players. */
export class Roster {
  readonly #database: Database
  listener: RosterListener | null = null

  constructor(database: Database) {
    this.#database = database
  }

  async list(userId: string, queries: Queries = this.#database.query): Promise<Player[]> {
    const { players } = this.#database.tables
    const { id, name, avatar, color, active, needs, age, ageGivenAt } = players
    const rows = await queries
      .select({
        id,
        name,
        avatar,
        color,
        wears: shownOutfit(this.#database.tables),
        active,
        needs,
        language: players.language,
        given: { age, ageGivenAt },
      })
      .from(players)
      .where(eq(players.userId, userId))
      .orderBy(asc(players.createdAt), asc(id))
    return rows.map(withOutfit).map(({ given, language, ...player }) => ({
      ...player,
      ...(given.age && { age: ageNow(given, Date.now()) }),
      ...(language && { language }),
    }))
  }

  add(userId: string, wanted: z.infer<typeof newPlayerSchema>): Promise<Player | Refusal> {
    return this.#database.transaction(async (transaction) => {
      const others = await this.list(userId, transaction)
      if (others.length >= LIMITS.playersPerUser) {
        return refusal(
          'limit-reached',
          phrase('A device can have at most {playersPerUser} players. Remove one first.', {
            playersPerUser: LIMITS.playersPerUser,
          }),
        )
      }
      const player: Player = {
        id: randomId(),
        name: wanted.name,
        avatar:
          wanted.avatar ??
          leastUsed(
            AVATARS,
            others.map(({ avatar }) => avatar),
          ),
        color:
          wanted.color ??
          leastUsed(
            COLORS,
            others.map(({ color }) => color),
          ),
        active: wanted.active ?? true,
        needs: wanted.needs ?? [],
        ...(wanted.age && { age: wanted.age }),
      }
      // The count keeps two players who are added in one millisecond in order.
      await transaction
        .insert(this.#database.tables.players)
        .values({ ...player, ...dated(wanted), userId, createdAt: Date.now() + others.length })
      return player
    }, `roster:${userId}`)
  }

  async update(
    userId: string,
    playerId: string,
    changes: z.infer<typeof playerChangesSchema> & { language?: string | null },
  ): Promise<Player | Refusal> {
    const { players } = this.#database.tables
    await this.#database.query
      .update(players)
      .set({ ...changes, ...dated(changes), userId })
      .where(and(eq(players.id, playerId), eq(players.userId, userId)))
    const player = (await this.list(userId)).find(({ id }) => id === playerId)
    if (!player) return NOT_YOUR_PLAYER
    await this.listener?.playerChanged(userId, player)
    return player
  }

  async remove(userId: string, playerId: string): Promise<{ ok: true } | Refusal> {
    const { players } = this.#database.tables
    const removed = await this.#database.query
      .delete(players)
      .where(and(eq(players.id, playerId), eq(players.userId, userId)))
      .returning({ id: players.id })
    if (removed.length === 0) return NOT_YOUR_PLAYER
    await this.listener?.playerRemoved(userId, playerId)
    return { ok: true }
  }
}
