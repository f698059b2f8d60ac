import { and, eq } from 'drizzle-orm'
import { isRefusal, refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import type { Avatar } from '@/lib/players/looks'
import type { Restyling } from '@/lib/rewards/requests'
import { dressed, THINGS, type Thing } from '@/lib/rewards/things'
import type { WardrobeView } from '@/lib/rewards/views'
import type { Classes } from '../classes/classes'
import type { Database, Queries } from '../db/database'
import { isWardrobeClosed, shownOutfit, withOutfit } from '../players/outfits'
import { NOT_YOUR_PLAYER, type Roster } from '../players/roster'
import { starsEarned } from '../record/earnings'

const CLOSED = refusal(
  'not-allowed',
  phrase('Your teacher has switched dressing up off. Your stars are safe.'),
)
const TWIN = refusal(
  'not-allowed',
  phrase('Somebody in your class has your name and that avatar. Pick another.'),
)

interface Parts {
  classes: Classes
  database: Database
  roster: Roster
}

export interface Wearer {
  userId: string
  playerId: string
}

/** Each player's stars, the things that they have bought with them, and how they look. */
export class Wardrobes {
  readonly #parts: Parts

  constructor(parts: Parts) {
    this.#parts = parts
  }

  async view(
    { userId, playerId }: Wearer,
    queries: Queries = this.#parts.database.query,
  ): Promise<WardrobeView | Refusal> {
    const { tables } = this.#parts.database
    const { players, purchases } = tables
    const { name, avatar, color } = players
    const isThem = and(eq(players.id, playerId), eq(players.userId, userId))
    const [looks] = await queries
      .select({ name, avatar, color, wears: shownOutfit(tables) })
      .from(players)
      .where(isThem)
    if (!looks) return NOT_YOUR_PLAYER
    const bought = await queries
      .select()
      .from(purchases)
      .where(eq(purchases.playerId, playerId))
      .orderBy(purchases.price)
    const spent = bought.reduce((sum, { price }) => sum + price, 0)
    return {
      isOpen: (await queries.$count(players, and(isThem, isWardrobeClosed(tables)))) === 0,
      looks: withOutfit(looks),
      stars: Math.max(0, (await starsEarned(tables, queries, [playerId])) - spent),
      owned: bought.map(({ thing }) => thing),
    }
  }

  /** Buys a thing and puts it on. One that is theirs already costs nothing. */
  buy(wearer: Wearer, thing: Thing): Promise<WardrobeView | Refusal> {
    const { slot, price } = THINGS[thing]
    const { purchases } = this.#parts.database.tables
    return this.#change(wearer, { [slot]: thing }, async ({ stars, owned }, transaction) => {
      if (owned.includes(thing)) return
      if (stars < price)
        return refusal(
          'not-allowed',
          phrase(
            'That costs {price} stars. You need {count, plural, one {# more right answer} other {# more right answers}}.',
            { price, count: price - stars },
          ),
        )
      await transaction.insert(purchases).values({ playerId: wearer.playerId, thing, price })
    })
  }

  async restyle(wearer: Wearer, changes: Restyling): Promise<WardrobeView | Refusal> {
    const taken = changes.avatar ? await this.#avatarsOfNamesakes(wearer.playerId) : []
    return this.#change(wearer, changes, async ({ owned, looks }) => {
      const { avatar = looks.avatar, hat, frame } = changes
      if (avatar !== looks.avatar && taken.includes(avatar)) return TWIN
      const lacking = [hat, frame].find((thing) => thing && !owned.includes(thing))
      return lacking
        ? refusal(
            'not-allowed',
            phrase('You do not have that yet: {thing}.', { thing: THINGS[lacking].name }),
          )
        : undefined
    })
  }

  /** Rooms keep their own copy of how a player looks, so they are told when a class's switch changes it. */
  async tellRoomsOf(classId: string): Promise<void> {
    const { classes, database, roster } = this.#parts
    const { purchases } = database.tables
    for (const { user, face } of await classes.pupils('classId', classId))
      if ((await database.query.$count(purchases, eq(purchases.playerId, face.id))) > 0)
        await roster.update(user.id, face.id, {})
  }

  async personalData(playerId: string): Promise<object> {
    const { query, tables } = this.#parts.database
    const { players, purchases } = tables
    const { thing, price } = purchases
    const [player] = await query
      .select({ wears: players.wears })
      .from(players)
      .where(eq(players.id, playerId))
    return {
      ...player,
      starsEarned: await starsEarned(tables, query, [playerId]),
      bought: await query.select({ thing, price }).from(purchases).where(eq(purchases.playerId, playerId)),
    }
  }

  /** Two Sams in a class are told apart by their avatars. */
  async #avatarsOfNamesakes(playerId: string): Promise<Avatar[]> {
    const { classes } = this.#parts
    const avatars: Avatar[] = []
    for (const { id } of await classes.attendedBy(playerId)) {
      const faces = (await classes.pupils('classId', id)).map(({ face }) => face)
      const own = faces.find((face) => face.id === playerId)
      for (const face of faces)
        if (face !== own && face.name.toLowerCase() === own?.name.toLowerCase()) avatars.push(face.avatar)
    }
    return avatars
  }

  async #change(
    wearer: Wearer,
    { avatar, color, ...slots }: Restyling,
    allow: (before: WardrobeView, transaction: Queries) => Promise<Refusal | undefined>,
  ): Promise<WardrobeView | Refusal> {
    const { database, roster } = this.#parts
    const { players } = database.tables
    const refused = await database.transaction(async (transaction) => {
      const before = await this.view(wearer, transaction)
      if (isRefusal(before)) return before
      const objection = before.isOpen ? await allow(before, transaction) : CLOSED
      if (objection) return objection
      await transaction
        .update(players)
        .set({ avatar, color, wears: dressed(before.looks.wears, slots) ?? null })
        .where(eq(players.id, wearer.playerId))
    }, `wardrobe:${wearer.playerId}`)
    if (refused) return refused
    // With no changes of its own, this only tells the player's rooms.
    await roster.update(wearer.userId, wearer.playerId, {})
    return this.view(wearer)
  }
}
