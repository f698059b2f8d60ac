import { and, asc, eq, gte, inArray, lt } from 'drizzle-orm'
import type { Catalog } from '@/lib/arcade/game/catalog'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import type { Done } from '@/lib/arcade/protocol/messages'
import { isRefusal, refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { toldApart } from '@/lib/classes/namesakes'
import { daysLater, fromWall, ownTimeZone, startOfWeek, wallDay } from '@/lib/classes/time-zone'
import { csvName, type Cell } from '@/lib/csv'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import { countingTry, type Standing } from '@/lib/work/assignment'
import { markbookTable, shownAnswer, spreadOut } from '@/lib/work/markbook'
import type { MarkbookChange, Span } from '@/lib/work/requests'
import { verdictAfter, withRuling } from '@/lib/work/rulings'
import type { Markbook, MarkCell, MarkColumn, QuestionSpread, ShownAnswer } from '@/lib/work/views'
import type { Group } from '../classes/group'
import type { Database } from '../db/database'
import { inPieces, mapInPieces } from '../pieces'
import type { AnswerRecord } from '../record/answer-record'
import { downloadHeaders } from '../responses/csv'
import { SerialByKey } from '../serial'
import { Thread } from '../thread'
import type { Assignment, AssignmentStore, Progress } from './assignment-store'
import { memberOf, setterOf, standingIn } from './audience'

interface Parts {
  catalog: Catalog
  database: Database
  record: AnswerRecord
  store: AssignmentStore
}

interface Period {
  from: number
  to: number
}

interface SheetHead extends Pick<MarkCell, 'asked' | 'right'> {
  id: string
  at: number
  title: string
  isPractice: boolean
}

/** A column's id is an assignment's, or a game's sheet's after `g.`, or a week's two ends after `p.`. */
type Column = { set: Assignment } | { sheetId: string } | { week: Period }

const USUAL_DAYS = { before: 27, after: 14 }
const XLSX = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet'
const MOST_QUESTIONS = 500
const NO_COLUMN = refusal('not-found', phrase('The markbook has no such column.'))
const NO_PUPIL = refusal('not-found', phrase('That pupil is not in this class.'))
const TOO_WIDE = refusal(
  'too-large',
  phrase('A markbook can have at most {markbookColumns} columns. Pick a shorter span of dates.', {
    markbookColumns: LIMITS.markbookColumns,
  }),
)

function cellOf(
  set: Assignment,
  { status, asked, right, excuse, isLate, outcome, dueAt }: Standing,
): MarkCell {
  const state =
    excuse === 'excused' || (excuse && status !== 'done')
      ? excuse
      : status === 'todo'
        ? 'not-started'
        : status
  return {
    state,
    asked,
    right,
    ...(isLate && { isLate }),
    ...(asked === 0 && outcome && { outcome }),
    ...(dueAt !== set.dueAt && { dueAt }),
  }
}

/** Pupils' marks in assignments, live games and practice. It reads one pupil at a time, so that it holds no room up. */
export class Markbooks {
  readonly #parts: Parts
  readonly #workbooks = new Thread<Cell[][]>('src/server/work/workbook-worker.ts', LIMITS.pdfSeconds)
  readonly #rulings = new SerialByKey()

  constructor(parts: Parts) {
    this.#parts = parts
  }

  async read(group: Group, span: Span): Promise<Markbook | Refusal> {
    const timeZone = group.taught?.timeZone ?? span.timeZone ?? ownTimeZone()
    const dayIn = (days: number): string => wallDay(daysLater(Date.now(), days, timeZone), timeZone)
    const { from = dayIn(-USUAL_DAYS.before), to = dayIn(USUAL_DAYS.after) } = span
    if (to < from)
      return refusal('bad-settings', phrase('The last day is before the first. Pick a later one.'))
    const period = { from: fromWall(from, timeZone), to: daysLater(fromWall(to, timeZone), 1, timeZone) }
    const sets = (await this.#parts.store.of(setterOf(group), period)).filter(
      ({ opensAt }) => opensAt <= Date.now(),
    )
    if (sets.length > LIMITS.markbookColumns) return TOO_WIDE
    const found = new Map<string, MarkColumn>(
      sets.map(({ id, title, dueAt: at }) => [id, { id, kind: 'assignment', title, at }]),
    )
    const weeks: Period[] = []
    const columnOf = ({ id, at, title, isPractice }: SheetHead): MarkColumn => {
      if (!isPractice) return { id: `g.${id}`, kind: 'game', title, at }
      let week = weeks.find(({ from, to }) => from <= at && at < to)
      if (!week) {
        const monday = startOfWeek(at, timeZone)
        weeks.push(
          (week = {
            from: Math.max(monday, period.from),
            to: Math.min(daysLater(monday, 7, timeZone), period.to),
          }),
        )
      }
      return { id: `p.${week.from}.${week.to}`, kind: 'practice', title: t('Practice'), at: week.from }
    }

    const pupils = await mapInPieces(toldApart(group.members), 1, async ([face]) => {
      if (!face) return []
      const progress = await this.#parts.store.progressOf(
        face.id,
        sets.map(({ id }) => id),
      )
      const cells = new Map<string, MarkCell>()
      for (const set of sets) {
        const standing = standingIn(set, memberOf(group, face.id), progress)
        if (standing) cells.set(set.id, cellOf(set, standing))
      }
      for (const sheet of await this.#sheets(group, face.id, period)) {
        const column = columnOf(sheet)
        if (!found.has(column.id)) found.set(column.id, column)
        const { asked = 0, right = 0 } = cells.get(column.id) ?? {}
        cells.set(column.id, { state: 'done', asked: asked + sheet.asked, right: right + sheet.right })
      }
      return [{ face, cells, notes: progress.notes }]
    })
    if (found.size > LIMITS.markbookColumns) return TOO_WIDE
    const columns = [...found.values()].sort((a, b) => a.at - b.at)
    const rows = await mapInPieces(pupils, 4, (some) =>
      some.map(({ face: { id, name, avatar, color }, cells, notes }) => ({
        ...{ id, name, avatar, color },
        cells: columns.map((column) => this.#finalCell(group, id, column, cells.get(column.id), notes)),
      })),
    )
    return { name: group.name, from, to, timeZone, columns, rows }
  }

  async workbook(markbook: Markbook): Promise<Response | Refusal> {
    if (this.#workbooks.waiting >= LIMITS.waitingPdfs)
      return refusal('too-fast', phrase('Other workbooks are being made. Try again in a moment.'))
    const name = csvName(t('{name} marks', { name: markbook.name })).replace(/csv$/, 'xlsx')
    const bytes = await this.#workbooks.run<Uint8Array<ArrayBuffer>>(markbookTable(markbook))
    return new Response(bytes, { headers: downloadHeaders(name, XLSX) })
  }

  /** The hardest first. */
  async questions(group: Group, columnId: string): Promise<{ questions: QuestionSpread[] } | Refusal> {
    const column = await this.#find(group, columnId)
    if (isRefusal(column)) return column
    const spreads = new Map<string, QuestionSpread>()
    for await (const [face] of inPieces(group.members, 1))
      for (const id of face ? await this.#sheetIds(group, face.id, column) : [])
        spreadOut(spreads, await this.#parts.record.answersOn(face?.id ?? '', id))
    // As first marked, so that re-marking moves nothing from under the teacher's finger.
    const missesOf = ({ givens }: QuestionSpread): number =>
      givens.reduce((sum, { isRight, count }) => sum + (isRight ? 0 : count), 0)
    return {
      questions: [...spreads.values()].sort((a, b) => missesOf(b) - missesOf(a)).slice(0, MOST_QUESTIONS),
    }
  }

  async answers(
    group: Group,
    columnId: string,
    playerId: string,
  ): Promise<{ answers: ShownAnswer[] } | Refusal> {
    const column = await this.#find(group, columnId)
    if (isRefusal(column)) return column
    if (!group.members.some(({ id }) => id === playerId)) return NO_PUPIL
    const answers = await mapInPieces(await this.#sheetIds(group, playerId, column), 1, async ([id = '']) =>
      (await this.#parts.record.answersOn(playerId, id)).map(shownAnswer),
    )
    return { answers: answers.slice(-LIMITS.answersOnSheet) }
  }

  /** Re-marking changes the pupils' sheets and estimates, and no game's log. */
  change(group: Group, columnId: string, change: MarkbookChange): Promise<Done> {
    const { store, record } = this.#parts
    return this.#rulings.take(columnId, async () => {
      const column = await this.#find(group, columnId)
      if (isRefusal(column)) return column
      if ('week' in column)
        return refusal(
          'not-allowed',
          phrase('An answer in practice is put right on the pupil’s own page, under Live.'),
        )
      if ('playerId' in change) return this.#note(group, columnId, column, change)
      if ('set' in column) {
        const rulings = withRuling(column.set.rulings, change)
        if (rulings.length > LIMITS.rulings)
          return refusal(
            'limit-reached',
            phrase('An assignment can be re-marked in at most {rulings} ways.', { rulings: LIMITS.rulings }),
          )
        await store.update(columnId, { rulings })
      }
      for await (const [face] of inPieces(group.members, 1))
        for (const id of face ? await this.#sheetIds(group, face.id, column, true) : [])
          await record.amend(face?.id ?? '', id, (answer) => verdictAfter(answer, [change]))
      return { ok: true }
    })
  }

  async #note(
    group: Group,
    columnId: string,
    column: Column,
    change: Extract<MarkbookChange, { playerId: string }>,
  ): Promise<Done> {
    if (!group.members.some(({ id }) => id === change.playerId)) return NO_PUPIL
    if (change.type === 'EXTEND') {
      if (!('set' in column)) return refusal('not-allowed', phrase('Only an assignment has a due date.'))
      if ((change.dueAt ?? Infinity) <= column.set.opensAt)
        return refusal('bad-settings', phrase('The due date is before the work opens. Pick a later one.'))
    }
    await this.#parts.store.note(
      change.playerId,
      columnId,
      change.type === 'EXTEND' ? { dueAt: change.dueAt } : { excuse: change.excuse },
    )
    return { ok: true }
  }

  /** Whoever was in a class and has no answers in its game was absent, which is not a nought. */
  #finalCell(
    group: Group,
    playerId: string,
    column: MarkColumn,
    cell: MarkCell | undefined,
    notes: Progress['notes'],
  ): MarkCell | null {
    if (column.kind === 'assignment') return cell ?? null
    const excuse = notes.get(column.id)?.excuse
    if (cell) return excuse ? { ...cell, state: excuse } : cell
    if (column.kind === 'practice') return { state: 'not-started', asked: 0, right: 0 }
    const wasInClass = (group.joinedAt.get(playerId) ?? Infinity) <= column.at
    return wasInClass ? { state: excuse ?? 'absent', asked: 0, right: 0 } : null
  }

  async #find(group: Group, id: string): Promise<Column | Refusal> {
    const [kind, first = '', second] = id.split('.')
    if (kind === 'g') {
      for (const { id: playerId } of group.members)
        if ((await this.#sheetIds(group, playerId, { sheetId: first })).length > 0) return { sheetId: first }
      return NO_COLUMN
    }
    const week = { from: Number(first), to: Number(second) }
    if (kind === 'p')
      return Number.isSafeInteger(week.from) &&
        Number.isSafeInteger(week.to) &&
        week.to - week.from < 8 * 24 * 3_600_000
        ? { week }
        : NO_COLUMN
    const set = await this.#parts.store.find(id)
    const { classId, parentId } = setterOf(group)
    return set && set.classId === classId && set.parentId === parentId ? { set } : NO_COLUMN
  }

  async #sheetIds(group: Group, playerId: string, column: Column, withEveryTry = false): Promise<string[]> {
    if ('set' in column) {
      const { set } = column
      const tries = (await this.#parts.store.progressOf(playerId, [set.id])).tries.get(set.id) ?? []
      return (withEveryTry ? tries : [countingTry(set, tries)]).flatMap((each) => each?.sheetId ?? [])
    }
    const sheets = await this.#sheets(group, playerId, 'week' in column ? column.week : column.sheetId)
    return sheets.flatMap(({ id, isPractice }) => (isPractice === 'week' in column ? id : []))
  }

  /** A pupil's practice, and the games that concern this group. One in a room of no class's concerns the class on their card. */
  async #sheets(group: Group, playerId: string, which: Period | string): Promise<SheetHead[]> {
    const {
      catalog,
      database: {
        query,
        tables: { answerSheets: sheets },
      },
    } = this.#parts
    const { id, at, title, game, playedIn, classId, asked, right } = sheets
    const rows = await query
      .select({ id, at, title, game, playedIn, classId, asked, right })
      .from(sheets)
      .where(
        and(
          eq(sheets.playerId, playerId),
          typeof which === 'string' ? eq(id, which) : and(gte(at, which.from), lt(at, which.to)),
          inArray(
            playedIn,
            group.taught ? ['practice', 'class', 'table'] : ['practice', 'class', 'family', 'hot-seat'],
          ),
        ),
      )
      .orderBy(asc(at))
    const since = group.visitors.has(playerId) ? Infinity : (group.joinedAt.get(playerId) ?? 0)
    return rows
      .filter(
        (row) =>
          row.playedIn === 'practice' ||
          !group.taught ||
          (row.classId ? row.classId === group.taught.id : row.at >= since),
      )
      .map((row) => {
        const name = catalog.find(row.game ?? '')?.manifest.displayName
        return {
          ...row,
          title: !name || name === row.title ? worded(row.title) : `${worded(name)}: ${worded(row.title)}`,
          isPractice: row.playedIn === 'practice',
        }
      })
  }
}
