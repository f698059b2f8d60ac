import { sql } from 'drizzle-orm'
import { AVATARS, COLORS, leastUsed, type Looks } from '@/lib/players/looks'
import { randomId } from '@/lib/random-id'
import type { Queries } from '../db/database'
import { placeholders, prepared } from '../db/prepared'
import type { Tables } from '../db/tables'
import { mapInPieces } from '../pieces'
import { drawKeys } from './secrets'

const DRAWN_AT_ONCE = 25

/** A pupil who has yet to be stored. */
export type Newcomer = Looks & ReturnType<typeof drawKeys> & { userId: string; playerId: string }

const INSERTS = [
  prepared('add-pupil-user', (queries, { users }) =>
    queries.insert(users).values({ id: sql.placeholder('userId'), ...placeholders('createdAt') }),
  ),
  prepared('add-pupil-player', (queries, { players }) =>
    queries.insert(players).values({
      id: sql.placeholder('playerId'),
      ...placeholders('userId', 'name', 'avatar', 'color', 'createdAt'),
      active: true,
    }),
  ),
  prepared('add-pupil', (queries, { pupils }) =>
    queries.insert(pupils).values(placeholders('playerId', 'userId', 'classId', 'card', 'pictures')),
  ),
]

function freshLooks(taken: Looks[]): Omit<Looks, 'name'> {
  const avatar = leastUsed(
    AVATARS,
    taken.map((looks) => looks.avatar),
  )
  // Once avatars repeat, the colour tells their owners apart.
  const twins = taken.filter((looks) => looks.avatar === avatar)
  const color = leastUsed(
    COLORS,
    (twins.length > 0 ? twins : taken).map((looks) => looks.color),
  )
  return { avatar, color }
}

/** Done before the transaction that stores them, since no room can store a move while that lasts. */
export function drawNewcomers(names: string[], classmates: Looks[]): Promise<Newcomer[]> {
  const taken = [...classmates]
  return mapInPieces(names, DRAWN_AT_ONCE, (piece) =>
    piece.map((name) => {
      const looks = { name, ...freshLooks(taken) }
      taken.push(looks)
      return { ...looks, ...drawKeys(), userId: randomId(16), playerId: randomId() }
    }),
  )
}

export async function storeNewcomers(
  tables: Tables,
  transaction: Queries,
  classId: string,
  newcomers: Newcomer[],
): Promise<void> {
  for (const newcomer of newcomers) {
    const row = { ...newcomer, classId, pictures: JSON.stringify(newcomer.pictures), createdAt: Date.now() }
    for (const insert of INSERTS) await insert(transaction, tables).execute(row)
  }
}
