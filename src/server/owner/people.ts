import { and, asc, desc, eq, exists, inArray, isNotNull, isNull, lt, or, sql, type SQL } from 'drizzle-orm'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { t } from '@/lib/language/words'
import type { Act, Person } from '@/lib/owner/owner-api'
import type { Database } from '../db/database'
import { contains } from '../db/search'
import { inPieces } from '../pieces'
import type { User } from '../players/identity'

const MOST_THINGS_NAMED = 4
const goneName = (): string => t('Somebody who is no longer here')

/** What colleagues know each user by. A guest has no name, so it is their first class's. */
export async function namesOf({ query, tables }: Database, ids: string[]): Promise<Map<string, string>> {
  const { users, accounts, classes } = tables
  const rows = await query
    .select({ id: users.id, name: accounts.name, className: classes.name })
    .from(users)
    .leftJoin(accounts, eq(accounts.userId, users.id))
    .leftJoin(classes, eq(classes.teacherId, users.id))
    .where(inArray(users.id, [...new Set(ids)]))
    .orderBy(desc(classes.createdAt))
  return new Map(
    rows.map(({ id, name, className }) => [
      id,
      name ??
        (className === null
          ? t('Guest {id}', { id: id.slice(0, 6) })
          : t('Teacher of {className}', { className })),
    ]),
  )
}

/** Any user who is not a pupil. */
export async function findAdult({ query, tables }: Database, id: string): Promise<User | undefined> {
  const { users, accounts, pupils } = tables
  const [found] = await query
    .select({
      id: users.id,
      signedOutAt: users.signedOutAt,
      account: { name: accounts.name, provider: accounts.provider },
    })
    .from(users)
    .leftJoin(accounts, eq(accounts.userId, users.id))
    .leftJoin(pupils, eq(pupils.userId, users.id))
    .where(and(eq(users.id, id), isNull(pupils.userId), isNull(users.mergingInto)))
  return found
}

/** Teachers, accounts and locked devices, with those who are waiting first. A search also finds guests by their players. */
export async function listPeople(
  database: Database,
  search: string,
): Promise<{ people: Person[]; hasMore: boolean }> {
  const { query, tables } = database
  const { users, accounts, pupils, approvals, devicePins, classes, decks, players, owners } = tables
  const kinds = {
    classes: { table: classes, userId: classes.teacherId, name: classes.name },
    decks: { table: decks, userId: decks.userId, name: decks.title },
    players: { table: players, userId: players.userId, name: players.name },
  }
  type Kind = (typeof kinds)[keyof typeof kinds]
  const has = ({ table, userId, name }: Kind): SQL =>
    exists(
      query
        .select({ one: sql`1` })
        .from(table)
        .where(and(eq(userId, users.id), search ? contains(name, search) : undefined)),
    )
  const isWanted = search
    ? or(contains(accounts.name, search), ...Object.values(kinds).map(has))
    : or(
        ...[accounts, approvals, devicePins, owners].map(({ userId }) => isNotNull(userId)),
        has(kinds.classes),
        has(kinds.decks),
      )
  const rows = await query
    .select({
      id: users.id,
      provider: accounts.provider,
      isGiven: approvals.isGiven,
      lockedAt: devicePins.lockedAt,
    })
    .from(users)
    .leftJoin(accounts, eq(accounts.userId, users.id))
    .leftJoin(pupils, eq(pupils.userId, users.id))
    .leftJoin(approvals, eq(approvals.userId, users.id))
    .leftJoin(devicePins, eq(devicePins.userId, users.id))
    .leftJoin(owners, eq(owners.userId, users.id))
    .where(and(isNull(pupils.userId), isNull(users.mergingInto), isWanted))
    .orderBy(
      sql`coalesce(${approvals.isGiven}, true)`,
      desc(has(kinds.classes)),
      asc(users.createdAt),
      asc(users.id),
    )
    .limit(LIMITS.shownPeople + 1)
  const shown = rows.slice(0, LIMITS.shownPeople)
  const names = await namesOf(
    database,
    shown.map(({ id }) => id),
  )
  const thingsOf = ({ table, userId, name }: Kind, id: string, most: number): Promise<Person['classes']> =>
    query.select({ id: table.id, name }).from(table).where(eq(userId, id)).orderBy(asc(name)).limit(most)
  const people: Person[] = []
  for await (const some of inPieces(shown, 10))
    for (const { isGiven, ...row } of some)
      people.push({
        ...row,
        name: names.get(row.id) ?? goneName(),
        approval: isGiven === null ? null : isGiven ? 'given' : 'asked',
        classes: await thingsOf(kinds.classes, row.id, LIMITS.classesPerUser),
        has: [
          ...(await thingsOf(kinds.players, row.id, MOST_THINGS_NAMED)),
          ...(await thingsOf(kinds.decks, row.id, MOST_THINGS_NAMED)),
        ].flatMap(({ name }) => name || []),
      })
  return { people, hasMore: rows.length > shown.length }
}

/** The latest first. */
export async function listActs(
  database: Database,
  readerId: string,
  before?: number,
): Promise<{ acts: Act[]; hasMore: boolean }> {
  const { ownerActs } = database.tables
  const rows = await database.query
    .select()
    .from(ownerActs)
    .where(before ? lt(ownerActs.at, before) : undefined)
    .orderBy(desc(ownerActs.at))
    .limit(LIMITS.shownActs + 1)
  const names = await namesOf(
    database,
    rows.flatMap(({ byId, aboutId }) => [byId, aboutId ?? byId]),
  )
  const nameOf = (id: string): string => (id === readerId ? t('You') : (names.get(id) ?? goneName()))
  const acts = rows
    .slice(0, LIMITS.shownActs)
    .map(({ byId, aboutId, ...act }) => ({ ...act, by: nameOf(byId), about: aboutId && nameOf(aboutId) }))
  return { acts, hasMore: rows.length > acts.length }
}
