import { and, asc, desc, eq, inArray, isNotNull, lt, sql } from 'drizzle-orm'
import type { Question } from '@/lib/questions/question'
import { counts, countsAsRight, type Answer } from '@/lib/questions/record/answer'
import { dueReviews, learnFrom, type AnswerSheet, type Knowledge } from '@/lib/questions/record/knowledge'
import type { Database, Queries } from '../db/database'
import { placeholders, prepared } from '../db/prepared'
import type { Tables } from '../db/tables'
import { inPieces } from '../pieces'
import { sealedSheets } from './attempt-sheets'
import { earn } from './earnings'

const SHEETS_AT_ONCE = 20
const MOST_DUE = 40
const MOST_SUBJECTS = 500

export interface FiledSheet extends AnswerSheet {
  playedIn: string
  game: string | null
  classId?: string | null
}

const isSheet = ({ answerSheets }: Tables) =>
  and(eq(answerSheets.playerId, sql.placeholder('playerId')), eq(answerSheets.id, sql.placeholder('id')))

const findSheet = prepared('find-sheet', (queries, tables) =>
  queries.select().from(tables.answerSheets).where(isSheet(tables)),
)

const saveSheet = prepared('save-sheet', (queries, { answerSheets }) => {
  const changing = placeholders('title', 'asked', 'right', 'answers')
  return queries
    .insert(answerSheets)
    .values({ ...placeholders('playerId', 'id', 'at', 'playedIn', 'game', 'classId'), ...changing })
    .onConflictDoUpdate({ target: [answerSheets.playerId, answerSheets.id], set: changing })
})

const findKnowledge = prepared('find-knowledge', (queries, { knowledge }) =>
  queries
    .select({ known: knowledge.known })
    .from(knowledge)
    .where(
      and(
        eq(knowledge.playerId, sql.placeholder('playerId')),
        eq(knowledge.subject, sql.placeholder('subject')),
      ),
    ),
)

const saveKnowledge = prepared('save-knowledge', (queries, { knowledge }) =>
  queries
    .insert(knowledge)
    .values(placeholders('playerId', 'subject', 'known'))
    .onConflictDoUpdate({ target: [knowledge.playerId, knowledge.subject], set: placeholders('known') }),
)

const subjectsIn = (answers: Answer[]): string[] => [...new Set(answers.map(({ subject }) => subject))].sort()

const standingOf = (answer: Answer | undefined): string =>
  answer ? `${answer.key} ${counts(answer)} ${countsAsRight(answer)} ${answer.isHelped}` : ''

/** Every player's answers, from games and practice alike, and what they add up to. */
export class AnswerRecord {
  readonly #database: Database

  constructor(database: Database) {
    this.#database = database
  }

  /** Stores a sheet as it now stands, however often it has been filed before. An adult's verdicts on it stay. */
  async file(transaction: Queries, playerId: string, sheet: FiledSheet): Promise<void> {
    const [stored] = await findSheet(transaction, this.#database.tables).execute({ playerId, id: sheet.id })
    const answers = sheet.answers.map((answer, place) => {
      const before = stored?.answers[place]
      return before?.verdict && before.key === answer.key ? { ...answer, verdict: before.verdict } : answer
    })
    if (stored || answers.length > 0)
      await this.#replace(transaction, playerId, { ...sheet, ...stored, answers }, stored?.answers)
  }

  /** Gives each answer of a sheet the verdict that `judge` returns. False if there is no such sheet. */
  amend(
    playerId: string,
    id: string,
    judge: (answer: Answer, place: number) => Answer['verdict'],
  ): Promise<boolean> {
    return this.#database.transaction(async (transaction) => {
      const [stored] = await findSheet(transaction, this.#database.tables).execute({ playerId, id })
      if (!stored) return false
      const answers = stored.answers.map((answer, place) => ({ ...answer, verdict: judge(answer, place) }))
      if (answers.some(({ verdict }, place) => verdict !== stored.answers[place]?.verdict))
        await this.#replace(transaction, playerId, { ...stored, answers }, stored.answers)
      return true
    }, `pupil:${playerId}`)
  }

  /** By subject. */
  async knowledgeOf(playerId: string): Promise<Map<string, Knowledge>> {
    const { knowledge } = this.#database.tables
    const rows = await this.#database.query.select().from(knowledge).where(eq(knowledge.playerId, playerId))
    return new Map(rows.map(({ subject, known }) => [subject, known]))
  }

  async knowledgeIn(playerId: string, subject: string): Promise<Knowledge | undefined> {
    const { query, tables } = this.#database
    const [row] = await findKnowledge(query, tables).execute({ playerId, subject })
    return row?.known
  }

  /** What any of these players has answered in, each with one who has. */
  subjectsOf(playerIds: string[]): Promise<{ subject: string; playerId: string }[]> {
    const { knowledge } = this.#database.tables
    return this.#database.query
      .select({ subject: knowledge.subject, playerId: sql<string>`min(${knowledge.playerId})` })
      .from(knowledge)
      .where(inArray(knowledge.playerId, playerIds))
      .groupBy(knowledge.subject)
      .limit(MOST_SUBJECTS)
  }

  /** The questions that are waiting for a player's review, the longest first. */
  async dueFor(playerId: string, subjects: Iterable<Knowledge>, now: number): Promise<Question[]> {
    const sealed = await sealedSheets(this.#database, playerId)
    const due = dueReviews(subjects, now)
      .filter(({ sheet }) => !sealed.has(sheet))
      .slice(0, MOST_DUE)
    const sheets = new Map<string, Answer[]>()
    for await (const ids of inPieces([...new Set(due.map(({ sheet }) => sheet))], SHEETS_AT_ONCE))
      for (const { id, answers } of await this.#read(this.#database.query, playerId, ids))
        sheets.set(id, answers)
    return due.flatMap(({ sheet, place }) => sheets.get(sheet)?.[place]?.question ?? [])
  }

  /** What each player missed on one occasion. */
  async *missedIn(id: string): AsyncGenerator<Question[]> {
    const { query, tables } = this.#database
    const { answerSheets } = tables
    const players = await query
      .select({ id: answerSheets.playerId })
      .from(answerSheets)
      .where(eq(answerSheets.id, id))
    for await (const some of inPieces(players, 5))
      for (const player of some)
        for (const { answers } of (await sealedSheets(this.#database, player.id)).has(id)
          ? []
          : await this.#read(query, player.id, [id]))
          yield answers.flatMap(
            (answer) => (counts(answer) && !countsAsRight(answer) && answer.question) || [],
          )
  }

  async answersOn(playerId: string, id: string): Promise<Answer[]> {
    const { query, tables } = this.#database
    return (await findSheet(query, tables).execute({ playerId, id }))[0]?.answers ?? []
  }

  /** Oldest first, with only a few in memory at a time. */
  async *sheetsOf(playerId: string, queries = this.#database.query): AsyncGenerator<FiledSheet> {
    for await (const ids of inPieces((await this.#ids(queries, playerId)).reverse(), SHEETS_AT_ONCE))
      yield* await this.#read(queries, playerId, ids)
  }

  /** Deletes the oldest sheet of a kind of place once there are too many. What it added up to stays. */
  async trim(transaction: Queries, playerId: string, playedIn: string, most: number): Promise<void> {
    const { answerSheets } = this.#database.tables
    const isTheirs = and(eq(answerSheets.playerId, playerId), eq(answerSheets.playedIn, playedIn))
    const sheets = transaction.select({ id: answerSheets.id }).from(answerSheets).where(isTheirs)
    for (const { id } of await sheets.orderBy(desc(answerSheets.at)).limit(1).offset(most))
      await this.#retire(transaction, playerId, [id])
  }

  /** Deletes a few of the sheets from before a time, the oldest first. False once none is left. */
  retireOld(playerId: string, before: number): Promise<boolean> {
    const { answerSheets } = this.#database.tables
    const { id, at } = answerSheets
    return this.#database.transaction(async (transaction) => {
      const theirs = transaction
        .select({ id })
        .from(answerSheets)
        .where(and(eq(answerSheets.playerId, playerId), lt(at, before)))
      const old = await theirs.orderBy(asc(at), asc(id)).limit(SHEETS_AT_ONCE)
      if (old.length > 0)
        await this.#retire(
          transaction,
          playerId,
          old.map((sheet) => sheet.id),
        )
      return old.length === SHEETS_AT_ONCE
    }, `pupil:${playerId}`)
  }

  /** All of it, or what was answered in one kind of place. In pieces, so that a long record holds nobody up. */
  async forget(playerId: string, playedIn?: string): Promise<void> {
    const { query, tables } = this.#database
    const { answerSheets, knowledge } = tables
    const isThere = playedIn === undefined ? undefined : eq(answerSheets.playedIn, playedIn)
    for await (const ids of inPieces(await this.#ids(query, playerId), SHEETS_AT_ONCE))
      await query
        .delete(answerSheets)
        .where(and(eq(answerSheets.playerId, playerId), inArray(answerSheets.id, ids), isThere))
    const left = new Map<string, Knowledge>()
    for await (const sheet of this.sheetsOf(playerId)) learnFrom(left, sheet)
    await this.#database.transaction(async (transaction) => {
      await transaction.delete(knowledge).where(eq(knowledge.playerId, playerId))
      for (const [subject, known] of left)
        await saveKnowledge(transaction, tables).execute({ playerId, subject, known: JSON.stringify(known) })
    }, `pupil:${playerId}`)
  }

  async #retiredOf(queries: Queries, playerId: string): Promise<Map<string, Knowledge>> {
    const { knowledge } = this.#database.tables
    const rows = await queries
      .select({ subject: knowledge.subject, retired: knowledge.retired })
      .from(knowledge)
      .where(and(eq(knowledge.playerId, playerId), isNotNull(knowledge.retired)))
    return new Map(rows.flatMap(({ subject, retired }) => (retired ? [[subject, retired]] : [])))
  }

  async #retire(transaction: Queries, playerId: string, ids: string[]): Promise<void> {
    const { answerSheets, knowledge } = this.#database.tables
    const [subjects, sheets] = [
      await this.#retiredOf(transaction, playerId),
      await this.#read(transaction, playerId, ids),
    ]
    for (const sheet of sheets) learnFrom(subjects, sheet)
    for (const subject of subjectsIn(sheets.flatMap(({ answers }) => answers.filter(counts))))
      await transaction
        .update(knowledge)
        .set({ retired: subjects.get(subject) })
        .where(and(eq(knowledge.playerId, playerId), eq(knowledge.subject, subject)))
    await transaction
      .delete(answerSheets)
      .where(and(eq(answerSheets.playerId, playerId), inArray(answerSheets.id, ids)))
  }

  /** Newest first. */
  async #ids(queries: Queries, playerId: string): Promise<string[]> {
    const { answerSheets } = this.#database.tables
    const theirs = queries
      .select({ id: answerSheets.id })
      .from(answerSheets)
      .where(eq(answerSheets.playerId, playerId))
    return (await theirs.orderBy(desc(answerSheets.at), desc(answerSheets.id))).map(({ id }) => id)
  }

  #read(queries: Queries, playerId: string, ids: string[]): Promise<FiledSheet[]> {
    const { id, at, playedIn, game, answers, playerId: whose } = this.#database.tables.answerSheets
    return queries
      .select({ id, at, playedIn, game, answers })
      .from(this.#database.tables.answerSheets)
      .where(and(eq(whose, playerId), inArray(id, ids)))
      .orderBy(asc(at), asc(id))
  }

  async #replace(
    transaction: Queries,
    playerId: string,
    sheet: FiledSheet,
    before: Answer[] = [],
  ): Promise<void> {
    const { tables } = this.#database
    const { answers } = sheet
    const counting = answers.filter(counts)
    const right = counting.filter(countsAsRight).length
    await earn(tables, transaction, { playerId, sheetId: sheet.id, at: sheet.at, stars: right })
    await saveSheet(transaction, tables).execute({
      ...sheet,
      playerId,
      classId: sheet.classId ?? null,
      title: [...new Set(answers.map(({ title }) => title))].slice(0, 6).join(' + '),
      asked: counting.length,
      right,
      answers: JSON.stringify(answers),
    })
    const changed = before.flatMap((answer, place) =>
      standingOf(answer) === standingOf(answers[place]) ? [] : [answer, answers[place] ?? answer],
    )
    const touched = subjectsIn([...changed, ...answers.slice(before.length)])
    const subjects =
      changed.length > 0 ? await this.#retiredOf(transaction, playerId) : new Map<string, Knowledge>()
    // Estimates depend on the order of answers, so a change to an earlier one means counting them all again.
    if (changed.length > 0)
      for await (const each of this.sheetsOf(playerId, transaction)) learnFrom(subjects, each)
    else {
      for (const subject of touched)
        for (const { known } of await findKnowledge(transaction, tables).execute({ playerId, subject }))
          subjects.set(subject, known)
      learnFrom(subjects, sheet, before.length)
    }
    const { knowledge } = tables
    for (const subject of touched) {
      const known = subjects.get(subject)
      if (known)
        await saveKnowledge(transaction, tables).execute({ playerId, subject, known: JSON.stringify(known) })
      else
        await transaction
          .delete(knowledge)
          .where(and(eq(knowledge.playerId, playerId), eq(knowledge.subject, subject)))
    }
  }
}
