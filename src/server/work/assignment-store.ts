import { and, asc, eq, gte, inArray, lt, or, type SQL } from 'drizzle-orm'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { daysLater } from '@/lib/classes/time-zone'
import { phrase } from '@/lib/language/phrase'
import { randomId } from '@/lib/random-id'
import type { MarkNote, Try } from '@/lib/work/assignment'
import type { Database } from '../db/database'
import type { Tables } from '../db/tables'

export type Assignment = Tables['assignments']['$inferSelect']

/** A class or a parent. */
export type Setter = Pick<Assignment, 'classId' | 'parentId'>

/** One player's tries and notes, each by the assignment or column that it is about. */
export interface Progress {
  tries: Map<string, (Try & { roomCode: string | null })[]>
  notes: Map<string, MarkNote>
}

export const NO_ASSIGNMENT: Refusal = refusal('not-found', phrase('That work is not set any more.'))
const TOO_MANY = refusal(
  'limit-reached',
  phrase('A class can have at most {assignments} assignments. Delete some old ones first.', {
    assignments: LIMITS.assignments,
  }),
)

/** The first week after this one that is not over. An arcade that was off for the holidays sets nothing for them. */
function nextWeekOf(set: Assignment, now: number): Assignment | undefined {
  for (let days = 7; ; days += 7) {
    const [opensAt, dueAt] = [
      daysLater(set.opensAt, days, set.timeZone),
      daysLater(set.dueAt, days, set.timeZone),
    ]
    if (opensAt > now) return undefined
    if (dueAt > now) return { ...set, id: randomId(), opensAt, dueAt }
  }
}

export class AssignmentStore {
  readonly #database: Database

  constructor(database: Database) {
    this.#database = database
  }

  async find(id: string): Promise<Assignment | undefined> {
    const { query, tables } = this.#database
    return (await query.select().from(tables.assignments).where(eq(tables.assignments.id, id)))[0]
  }

  /** Those due in a span or named in `also`, the soonest first. A weekly one whose time has come is set first. */
  async of(
    setter: Setter,
    { from = 0, to = Number.MAX_SAFE_INTEGER, also = [] as string[] } = {},
  ): Promise<Assignment[]> {
    const { query, tables } = this.#database
    const { assignments } = tables
    const isTheirs = this.#isOf(setter)
    for (const set of await query
      .select()
      .from(assignments)
      .where(and(isTheirs, eq(assignments.repeatsWeekly, true))))
      await this.#repeat(set)
    const isWanted = or(
      and(gte(assignments.dueAt, from), lt(assignments.dueAt, to)),
      inArray(assignments.id, also),
    )
    return query
      .select()
      .from(assignments)
      .where(and(isTheirs, isWanted))
      .orderBy(asc(assignments.dueAt), asc(assignments.opensAt), asc(assignments.id))
  }

  add(set: Assignment): Promise<{ id: string } | Refusal> {
    const { assignments } = this.#database.tables
    return this.#database.transaction(
      async (transaction) => {
        if ((await transaction.$count(assignments, this.#isOf(set))) >= LIMITS.assignments) return TOO_MANY
        await transaction.insert(assignments).values(set)
        return { id: set.id }
      },
      `work:${set.classId ?? set.parentId}`,
    )
  }

  async update(id: string, changes: Partial<Assignment>): Promise<void> {
    const { query, tables } = this.#database
    if (Object.keys(changes).length > 0)
      await query.update(tables.assignments).set(changes).where(eq(tables.assignments.id, id))
  }

  remove(id: string): Promise<void> {
    const { assignments, markNotes } = this.#database.tables
    return this.#database.transaction(async (transaction) => {
      await transaction.delete(markNotes).where(eq(markNotes.columnId, id))
      await transaction.delete(assignments).where(eq(assignments.id, id))
    }, `work:${id}`)
  }

  async notesOf(playerId: string): Promise<Progress['notes']> {
    const { query, tables } = this.#database
    const notes = await query.select().from(tables.markNotes).where(eq(tables.markNotes.playerId, playerId))
    return new Map(notes.map(({ columnId, dueAt, excuse }) => [columnId, { dueAt, excuse }]))
  }

  /** In these assignments, or else in all. */
  async progressOf(playerId: string, ids?: string[]): Promise<Progress> {
    const { query, tables } = this.#database
    const { attempts, answerSheets: sheets } = tables
    const { assignmentId, number, activeAt, finishedAt, sheetId, missesInRow, outcome, roomCode } = attempts
    const rows = await query
      .select({
        assignmentId,
        number,
        activeAt,
        finishedAt,
        sheetId,
        missesInRow,
        outcome,
        roomCode,
        asked: sheets.asked,
        right: sheets.right,
      })
      .from(attempts)
      .leftJoin(sheets, and(eq(sheets.playerId, attempts.playerId), eq(sheets.id, sheetId)))
      .where(and(eq(attempts.playerId, playerId), ids && inArray(assignmentId, ids)))
      .orderBy(asc(assignmentId), asc(number))
    const tries: Progress['tries'] = new Map()
    for (const { assignmentId: id, asked, right, ...row } of rows)
      tries.set(id, [...(tries.get(id) ?? []), { ...row, asked: asked ?? 0, right: right ?? 0 }])
    return { tries, notes: await this.notesOf(playerId) }
  }

  async note(playerId: string, columnId: string, note: Partial<MarkNote>): Promise<void> {
    const {
      query,
      tables: { markNotes },
    } = this.#database
    await query
      .insert(markNotes)
      .values({ playerId, columnId, ...note })
      .onConflictDoUpdate({ target: [markNotes.playerId, markNotes.columnId], set: note })
  }

  #isOf({ classId, parentId }: Setter): SQL {
    const { assignments } = this.#database.tables
    return classId ? eq(assignments.classId, classId) : eq(assignments.parentId, parentId ?? '')
  }

  /** Whoever takes the mark of repeating from the old one sets the new one, so it is set once. */
  async #repeat(set: Assignment): Promise<void> {
    const { assignments } = this.#database.tables
    const next = nextWeekOf(set, Date.now())
    if (!next) return
    await this.#database.transaction(
      async (transaction) => {
        const taken = await transaction
          .update(assignments)
          .set({ repeatsWeekly: false })
          .where(and(eq(assignments.id, set.id), eq(assignments.repeatsWeekly, true)))
          .returning({ id: assignments.id })
        if (taken.length > 0 && (await transaction.$count(assignments, this.#isOf(set))) < LIMITS.assignments)
          await transaction.insert(assignments).values(next)
      },
      `work:${set.classId ?? set.parentId}`,
    )
    await this.#repeat(next)
  }
}
