import type { AnyPgColumn } from 'drizzle-orm/pg-core'
import type { Answer } from '@/lib/questions/record/answer'
import type { Knowledge } from '@/lib/questions/record/knowledge'
import type { ColumnKit } from '../columns'

// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- the tables' types are derived from this
export function defineRecordTables(kit: ColumnKit, players: { id: AnyPgColumn }) {
  const { table, index, primaryKey, text, whole, json } = kit
  const playerId = () =>
    text('player_id')
      .notNull()
      .references(() => players.id, { onDelete: 'cascade' })

  /** One player's answers on one occasion. A row for each answer would make a quiz's end write thousands. */
  const answerSheets = table(
    'answer_sheets',
    {
      playerId: playerId(),
      /** Of a game's result, or of a practice session. */
      id: text('id').notNull(),
      at: whole('at').notNull(),
      /** `practice`, `hot-seat`, or a kind of room. */
      playedIn: text('played_in').notNull(),
      game: text('game'),
      title: text('title').notNull(),
      /** Without the answers that are void. */
      asked: whole('asked').notNull(),
      right: whole('answered_right').notNull(),
      answers: json<Answer[]>('answers').notNull(),
      /** The class in whose own room it was played. */
      classId: text('class_id'),
    },
    (sheet) => [
      primaryKey({ columns: [sheet.playerId, sheet.id] }),
      index('answer_sheets_by_id').on(sheet.id),
      index('answer_sheets_by_time').on(sheet.playerId, sheet.at),
    ],
  )

  /** What a player's sheets add up to in one subject, kept up as they arrive, so that no read has to. */
  const knowledge = table(
    'knowledge',
    {
      playerId: playerId(),
      subject: text('subject').notNull(),
      known: json<Knowledge>('known').notNull(),
      /** What the sheets that have been deleted for their age came to. Counting again starts from it. */
      retired: json<Knowledge>('retired'),
    },
    (row) => [primaryKey({ columns: [row.playerId, row.subject] })],
  )

  return { answerSheets, knowledge }
}
