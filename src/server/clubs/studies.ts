import { and, eq, inArray, sql } from 'drizzle-orm'
import { CLUB_LIMITS } from '@/lib/clubs/limits'
import { isRefusal, refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { cutAt, movesAfter } from '@/lib/clubs/chapter'
import type { NewChapter, StudyEdit } from '@/lib/clubs/requests'
import type { Chapter, StudyView } from '@/lib/clubs/views'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import { randomId } from '@/lib/random-id'
import type { Work } from '../db/database'
import type { Tables } from '../db/tables'
import { membersOf, NOT_FOUND, ownMember, type Access } from './access'
import { entryAfter, openingFor } from './chapters'
import { DONE, type ClubParts, type Row } from './parts'
import { mayEdit, ownsStudy, studySummary, type Study } from './study-access'
import { checkText, checkVoice } from './typed-text'

export const ONLY_OWNER: Refusal = refusal('not-allowed', phrase('Only the study’s owner can do that.'))
const GONE = refusal('stale', phrase('That move has been taken out of the study.'))

/** A name is typed text like any other. Without one, a study is named after its game. */
function checkName({ club, isLeader, members }: Access, name: string | undefined): Refusal | undefined {
  if (name === undefined) return undefined
  if (isLeader) return checkText(name)
  if (!club.typedIn.includes('study'))
    return refusal('not-allowed', phrase('Typing is off for studies, so leave the name out.'))
  return members.map(checkVoice).find(Boolean) ?? checkText(name)
}

async function chapterRow(
  parts: ClubParts,
  access: Access,
  studyId: string,
  asked: NewChapter,
): Promise<Row<'chapters'> | Refusal> {
  const opening = checkName(access, asked.name) ?? (await openingFor(parts, access.userId, asked))
  if (isRefusal(opening)) return opening
  const { game, version, entries, rules } = opening
  const name = asked.name ?? rules.manifest.displayName
  return { id: randomId(), studyId, name, game, version, opening: entries, moves: [], createdAt: Date.now() }
}

export async function startStudy(
  parts: ClubParts,
  access: Access,
  { playerId, name, chapter }: { playerId?: string; name?: string; chapter: NewChapter },
): Promise<{ id: string } | Refusal> {
  const { studies, chapters } = parts.database.tables
  const ownerId = access.isLeader && playerId === undefined ? null : ownMember(access, playerId).playerId
  const [id, clubId] = [randomId(), access.club.id]
  const first = checkName(access, name) ?? (await chapterRow(parts, access, id, chapter))
  if (isRefusal(first)) return first
  return parts.database.transaction(async (transaction) => {
    const others = await transaction
      .select({ ownerId: studies.ownerId })
      .from(studies)
      .where(eq(studies.clubId, clubId))
    if (others.length >= CLUB_LIMITS.studiesPerClub)
      return refusal(
        'limit-reached',
        phrase('A club can have {studiesPerClub} studies. Delete one first.', {
          studiesPerClub: CLUB_LIMITS.studiesPerClub,
        }),
      )
    if (ownerId && others.filter((other) => other.ownerId === ownerId).length >= CLUB_LIMITS.studiesPerPlayer)
      return refusal(
        'limit-reached',
        phrase('You can have {studiesPerPlayer} studies. Delete one first.', {
          studiesPerPlayer: CLUB_LIMITS.studiesPerPlayer,
        }),
      )
    await transaction.insert(studies).values({
      id,
      clubId,
      ownerId,
      name: name ?? t('{name} study', { name: worded(first.name) }),
      isOpen: false,
      contributors: [],
      createdAt: Date.now(),
    })
    await transaction.insert(chapters).values(first)
    return { id }
  }, `club:${clubId}`)
}

/** The places of a study's talk and notes. LIKE would take an id's `_` for a wildcard. */
const talkOf = ({ messages }: Tables, { clubId }: Study, key: string) =>
  and(eq(messages.clubId, clubId), sql`substr(${messages.place}, 1, ${sql.raw(String(key.length))}) = ${key}`)

export async function studyView({ database }: ClubParts, access: Access, study: Study): Promise<StudyView> {
  const { query, tables } = database
  const { chapters, messages } = tables
  const { clubId, revision, contributors, presented } = study
  const summary = studySummary(access, study)
  const notes = await query
    .select({ place: messages.place })
    .from(messages)
    .where(and(talkOf(tables, study, `study:${study.id}:`), eq(messages.isHidden, false)))
    .groupBy(messages.place)
  return {
    ...{ ...summary, clubId, revision, contributors },
    isOwner: ownsStudy(access, study),
    chapters: await query
      .select({ id: chapters.id, name: chapters.name })
      .from(chapters)
      .where(eq(chapters.studyId, study.id))
      .orderBy(chapters.createdAt),
    presented:
      presented && summary.isPresented ? { chapterId: presented.chapterId, moveId: presented.moveId } : null,
    noted: notes.map(({ place }) => place.split(':')[2] ?? ''),
  }
}

export async function findChapter(
  { database }: ClubParts,
  { id }: Study,
  chapterId: string,
): Promise<Chapter | Refusal> {
  const { chapters } = database.tables
  const [row] = await database.query
    .select()
    .from(chapters)
    .where(and(eq(chapters.id, chapterId), eq(chapters.studyId, id)))
  return row ?? NOT_FOUND
}

/** Edits take turns, and each tells followers to read the chapter again. */
function editing<Value>({ database }: ClubParts, { id }: Study, work: Work<Value>): Promise<Value> {
  const { studies } = database.tables
  return database.transaction(async (transaction) => {
    await transaction
      .update(studies)
      .set({ revision: sql`${studies.revision} + 1` })
      .where(eq(studies.id, id))
    return work(transaction)
  }, `study:${id}`)
}

/** A move that is there already is gone to, and any other begins a side line. */
async function addMove(
  parts: ClubParts,
  study: Study,
  chapter: Chapter,
  { after, move }: StudyEdit & { type: 'MOVE' },
): Promise<object> {
  const { chapters } = parts.database.tables
  const rules = parts.catalog.find(chapter.game)
  const follows = ({ moves }: Pick<Chapter, 'moves'>): boolean =>
    after === chapter.id || moves.some(({ id }) => id === after)
  if (!rules) return parts.catalog.unknown(chapter.game)
  const entry = follows(chapter) ? await entryAfter(rules, chapter, after, move) : GONE
  if (isRefusal(entry)) return entry
  return editing(parts, study, async (transaction) => {
    const [latest] = await transaction
      .select({ moves: chapters.moves })
      .from(chapters)
      .where(eq(chapters.id, chapter.id))
    if (!latest || !follows(latest)) return GONE
    const known = movesAfter(latest, after).find(
      (other) => JSON.stringify(other.entry) === JSON.stringify(entry),
    )
    if (known) return { id: known.id }
    if (latest.moves.length >= CLUB_LIMITS.movesPerChapter)
      return refusal(
        'limit-reached',
        phrase('A chapter can have {movesPerChapter} moves. Start another.', {
          movesPerChapter: CLUB_LIMITS.movesPerChapter,
        }),
      )
    const id = randomId(8)
    await transaction
      .update(chapters)
      .set({ moves: [...latest.moves, { id, after, entry }] })
      .where(eq(chapters.id, chapter.id))
    return { id }
  })
}

/** Cuts at a move, or takes out the whole chapter. Their notes go with them. */
function cut(parts: ClubParts, study: Study, chapterId: string, moveId?: string): Promise<object> {
  const { chapters, messages } = parts.database.tables
  return editing(parts, study, async (transaction) => {
    const all = await transaction
      .select({ id: chapters.id, moves: chapters.moves })
      .from(chapters)
      .where(eq(chapters.studyId, study.id))
    if (!moveId && all.length === 1)
      return refusal('not-allowed', phrase('A study needs one chapter. Delete the study instead.'))
    const before = all.find(({ id }) => id === chapterId)?.moves ?? []
    const moves = moveId ? cutAt(before, moveId) : []
    const gone = [...before.filter((move) => !moves.includes(move)), ...(moveId ? [] : [{ id: chapterId }])]
    await transaction.delete(messages).where(
      and(
        eq(messages.clubId, study.clubId),
        inArray(
          messages.place,
          gone.map(({ id }) => `study:${study.id}:${id}`),
        ),
      ),
    )
    if (moveId) await transaction.update(chapters).set({ moves }).where(eq(chapters.id, chapterId))
    else await transaction.delete(chapters).where(eq(chapters.id, chapterId))
    return DONE
  })
}

export async function editStudy(
  parts: ClubParts,
  access: Access,
  study: Study,
  edit: StudyEdit,
): Promise<object> {
  const { query, tables } = parts.database
  const { studies, chapters } = tables
  const change = (changes: Partial<Study>): Promise<object> =>
    query
      .update(studies)
      .set(changes)
      .where(eq(studies.id, study.id))
      .then(() => DONE)
  if (!mayEdit(access, study))
    return refusal('not-allowed', phrase('Only those who work on this study can change it.'))
  if (edit.type === 'PRESENT') return change({ presented: edit.at && { ...edit.at, at: Date.now() } })
  if (edit.type === 'SHARE') {
    if (!ownsStudy(access, study)) return ONLY_OWNER
    const members = (await membersOf(parts, study.clubId)).map(({ playerId }) => playerId)
    return change({
      isOpen: edit.isOpen,
      contributors: members.filter((id) => edit.contributors.includes(id)),
    })
  }
  if (edit.type === 'ADD_CHAPTER') {
    const row = await chapterRow(parts, access, study.id, edit.chapter)
    if (isRefusal(row)) return row
    return editing(parts, study, async (transaction) => {
      const others = await transaction
        .select({ id: chapters.id })
        .from(chapters)
        .where(eq(chapters.studyId, study.id))
      if (others.length >= CLUB_LIMITS.chaptersPerStudy)
        return refusal(
          'limit-reached',
          phrase('A study can have {chaptersPerStudy} chapters.', {
            chaptersPerStudy: CLUB_LIMITS.chaptersPerStudy,
          }),
        )
      await transaction.insert(chapters).values(row)
      return { id: row.id }
    })
  }
  const chapter = await findChapter(parts, study, edit.chapterId)
  if (isRefusal(chapter)) return chapter
  if (edit.type === 'MOVE') return addMove(parts, study, chapter, edit)
  return cut(parts, study, chapter.id, edit.type === 'CUT' ? edit.moveId : undefined)
}

export async function deleteStudy({ database: { query, tables } }: ClubParts, study: Study): Promise<void> {
  await query.delete(tables.messages).where(talkOf(tables, study, `study:${study.id}`))
  await query.delete(tables.studies).where(eq(tables.studies.id, study.id))
}
