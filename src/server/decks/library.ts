import { and, asc, count, desc, eq, ne, type SQL } from 'drizzle-orm'
import * as z from 'zod'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { isRefusal, refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { UNTITLED, type Deck } from '@/lib/decks/deck'
import type { LibraryAccess, LibraryView } from '@/lib/decks/library'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import type { Database } from '../db/database'
import { contains } from '../db/search'
import type { HouseRules } from '../owner/house-rules'
import type { Owner } from '../owner/owner'
import { namesOf } from '../owner/people'
import type { User } from '../players/identity'
import { Serial } from '../serial'
import type { Decks, StoredDeck } from './decks'

export const filingSchema = z.object({
  folder: z
    .string()
    .trim()
    .normalize()
    .max(
      LIMITS.folderNameLength,
      phrase('A folder’s name can be at most {folderNameLength} letters long.', {
        folderNameLength: LIMITS.folderNameLength,
      }),
    )
    .regex(/^\P{Cc}*$/u, phrase('A folder’s name has to be one line of text.'))
    .default(''),
})

export const NOT_A_MEMBER: Refusal = refusal(
  'not-allowed',
  phrase('The library is for this arcade’s teachers. Whoever runs the arcade can let you in.'),
)
export const NOT_IN_LIBRARY: Refusal = refusal(
  'not-found',
  phrase('That deck has been taken out of the library, or deleted.'),
)
const FULL = refusal(
  'limit-reached',
  phrase('The library holds at most {libraryDecks} decks.', {
    libraryDecks: LIMITS.libraryDecks.toLocaleString('en'),
  }),
)

const EMPTY = { folders: [], decks: [], hasMore: false, filed: {} }

/** Without capitals and accents, so that "equipe" finds "Équipe" in either database. */
const folded = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[\p{M}\0]/gu, '')
    .toLowerCase()

function wordsOf({ title, items }: Deck, folder: string): string {
  const words = new Set<string>()
  let length = 0
  for (const text of [
    `${title} ${folder}`,
    ...items.map(({ prompt, answers }) => `${prompt} ${answers.join(' ')}`),
  ]) {
    for (const word of folded(text).split(/\s+/))
      if (!words.has(word) && words.add(word)) length += word.length + 1
    if (length >= LIMITS.searchedCharacters) break
  }
  return [...words].join(' ').slice(0, LIMITS.searchedCharacters)
}

interface Parts {
  database: Database
  decks: Decks
  owner: Owner
  rules: HouseRules
  teaches(userId: string): Promise<boolean>
}

/** The decks that an arcade's teachers share. Each stays its maker's: colleagues read it as it stands, and take copies. */
export class Library {
  readonly #parts: Parts
  readonly #indexing = new Serial()

  constructor(parts: Parts) {
    this.#parts = parts
  }

  async isMember(user: User): Promise<boolean> {
    const { rules, teaches } = this.#parts
    if (user.isPupil) return false
    if ((await rules.approvalOf(user.id)) === 'given') return true
    return (await rules.read()).libraryFor === 'teachers' && teaches(user.id)
  }

  async accessOf(user: User): Promise<LibraryAccess> {
    const { rules, teaches } = this.#parts
    if (user.isPupil || (await this.#isAlone(user.id))) return 'none'
    if (await this.isMember(user)) return 'member'
    if ((await rules.approvalOf(user.id)) === 'asked') return 'asked'
    return user.account || (await teaches(user.id)) ? 'may-ask' : 'none'
  }

  async view(user: User, search: string, folder: string | null): Promise<LibraryView> {
    const { query, tables } = this.#parts.database
    const { libraryDecks: entries, decks } = tables
    const access = await this.accessOf(user)
    const own = await query
      .select({ id: entries.deckId, folder: entries.folder })
      .from(entries)
      .innerJoin(decks, eq(decks.id, entries.deckId))
      .where(eq(decks.userId, user.id))
    const filed = Object.fromEntries(own.map((entry) => [entry.id, entry.folder]))
    if (access !== 'member') return { ...EMPTY, access, filed }
    if (search) await this.#indexing.take(() => this.#indexEdited())
    const terms = folded(search).split(/\s+/).filter(Boolean)
    const rows = await query
      .select({
        id: decks.id,
        title: decks.title,
        playable: decks.playable,
        userId: decks.userId,
        folder: entries.folder,
      })
      .from(entries)
      .innerJoin(decks, eq(decks.id, entries.deckId))
      .where(
        and(
          folder === null ? undefined : eq(entries.folder, folder),
          ...terms.map((term) => contains(entries.words, term)),
        ),
      )
      .orderBy(desc(decks.updatedAt), asc(decks.id))
      .limit(LIMITS.shownLibraryDecks + 1)
    const names = await namesOf(
      this.#parts.database,
      rows.map(({ userId }) => userId),
    )
    const isOwner = await this.#parts.owner.isOwner(user.id)
    return {
      access,
      filed,
      folders: await this.#folders(),
      hasMore: rows.length > LIMITS.shownLibraryDecks,
      decks: rows.slice(0, LIMITS.shownLibraryDecks).map(({ userId, title, ...row }) => ({
        ...row,
        title: title.trim() || worded(UNTITLED),
        by: userId === user.id ? t('You') : (names.get(userId) ?? ''),
        mayRemove: isOwner || userId === user.id,
      })),
    }
  }

  async find(id: string): Promise<StoredDeck | undefined> {
    const { query, tables } = this.#parts.database
    const { libraryDecks: entries, decks } = tables
    const [entry] = await query
      .select({ userId: decks.userId })
      .from(entries)
      .innerJoin(decks, eq(decks.id, entries.deckId))
      .where(eq(entries.deckId, id))
    return entry && this.#parts.decks.ownedBy([entry.userId], id)
  }

  /** Puts a deck in, or moves it. A folder is there while it holds a deck, and "maths" goes with "Maths". */
  async file(deck: StoredDeck, typed: string): Promise<Refusal | undefined> {
    const { database, decks } = this.#parts
    const { libraryDecks: entries } = database.tables
    const others = ne(entries.deckId, deck.id)
    const folder =
      (await this.#folders(others)).find(({ name }) => name.toLowerCase() === typed.toLowerCase())?.name ??
      typed
    const set = {
      folder,
      revision: deck.revision,
      words: await decks.open(deck, (opened) => wordsOf(opened, folder)),
    }
    return database.transaction(async (transaction) => {
      const [held] = await transaction.select({ size: count() }).from(entries).where(others)
      if ((held?.size ?? 0) >= LIMITS.libraryDecks) return FULL
      await transaction
        .insert(entries)
        .values({ deckId: deck.id, ...set })
        .onConflictDoUpdate({ target: entries.deckId, set })
    }, 'library')
  }

  async remove(id: string): Promise<void> {
    const { query, tables } = this.#parts.database
    await query.delete(tables.libraryDecks).where(eq(tables.libraryDecks.deckId, id))
  }

  async #folders(where?: SQL): Promise<LibraryView['folders']> {
    const { query, tables } = this.#parts.database
    const { folder } = tables.libraryDecks
    const rows = await query
      .select({ name: folder, size: count() })
      .from(tables.libraryDecks)
      .where(where)
      .groupBy(folder)
    return rows.sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }))
  }

  /** Nobody else has a class, is known to the owner as a teacher, or has shared a deck. */
  async #isAlone(userId: string): Promise<boolean> {
    const { query, tables } = this.#parts.database
    const { classes, approvals, libraryDecks, decks } = tables
    const others = [
      query.select({ id: classes.teacherId }).from(classes).where(ne(classes.teacherId, userId)),
      query.select({ id: approvals.userId }).from(approvals).where(ne(approvals.userId, userId)),
      query
        .select({ id: decks.userId })
        .from(libraryDecks)
        .innerJoin(decks, eq(decks.id, libraryDecks.deckId))
        .where(ne(decks.userId, userId)),
    ]
    for (const rows of others) if ((await rows.limit(1)).length > 0) return false
    return true
  }

  /** Before a search rather than after each save, since the editor saves every few keys. */
  async #indexEdited(): Promise<void> {
    const { query, tables } = this.#parts.database
    const { libraryDecks: entries, decks } = tables
    const edited = await query
      .select({ id: decks.id, folder: entries.folder })
      .from(entries)
      .innerJoin(decks, eq(decks.id, entries.deckId))
      .where(ne(entries.revision, decks.revision))
    for (const { id, folder } of edited) {
      const deck = await this.find(id)
      if (!deck) continue
      const words = await this.#parts.decks
        .open(deck, (opened) => wordsOf(opened, folder))
        // It has been deleted meanwhile.
        .catch((fault: unknown) => (isRefusal(fault) ? '' : Promise.reject(fault)))
      await query.update(entries).set({ words, revision: deck.revision }).where(eq(entries.deckId, id))
    }
  }
}
