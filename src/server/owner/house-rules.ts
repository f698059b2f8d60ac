import { eq } from 'drizzle-orm'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import type { Rules } from '@/lib/owner/rules'
import type { Database, Queries } from '../db/database'
import type { User } from '../players/identity'
import { areSignUpsOpen, setSignUpsOpen } from '../players/sign-ups'
import { readFact, writeFact } from '../storage/facts'
import type { Owner } from './owner'

const DEFAULTS: Omit<Rules, 'signUpsOpen'> = {
  classesBy: 'anybody',
  roomsBy: 'anybody',
  // Anybody can make a class, a pupil in a private window too, and the library holds answers.
  libraryFor: 'approved',
  gamesBy: 'owner',
  keptBackups: 7,
  gameDays: null,
  answerDays: null,
  announcesName: true,
}

const REFUSALS = {
  classes: {
    pupil: phrase('Only grown-ups make classes here. Ask your teacher.'),
    guest: phrase('You need an account to make classes in this arcade. Sign in under Account.'),
    unapproved: phrase(
      'Only approved teachers make classes in this arcade. Ask whoever runs it to approve your account.',
    ),
  },
  rooms: {
    pupil: phrase('Only grown-ups make rooms here. Ask your teacher.'),
    guest: phrase('You need an account to make rooms in this arcade. Sign in under Account.'),
    unapproved: phrase(
      'Only approved teachers make rooms in this arcade. Ask whoever runs it to approve your account.',
    ),
  },
}

/** Who may do what in this arcade, and how long it keeps things. */
export class HouseRules {
  readonly #database: Database
  readonly #owner: Owner

  constructor(database: Database, owner: Owner) {
    this.#database = database
    this.#owner = owner
  }

  async read(query: Queries = this.#database.query): Promise<Rules> {
    const source = { query, tables: this.#database.tables }
    const chosen: Partial<Rules> = JSON.parse((await readFact(source, 'rules')) ?? '{}')
    return { ...DEFAULTS, ...chosen, signUpsOpen: await areSignUpsOpen(source) }
  }

  change(changes: Partial<Rules>): Promise<{ before: Rules; after: Rules }> {
    return this.#database.transaction(async (query) => {
      const source = { query, tables: this.#database.tables }
      const before = await this.read(query)
      const after = { ...before, ...changes }
      const { signUpsOpen, ...rest } = after
      await setSignUpsOpen(source, signUpsOpen)
      await writeFact(source, 'rules', JSON.stringify(rest))
      return { before, after }
    })
  }

  async refusalToMake(things: 'classes' | 'rooms', user: User): Promise<Refusal | undefined> {
    const who = (await this.read())[`${things}By`]
    if (who === 'anybody') return undefined
    if (user.isPupil) return refusal('not-allowed', REFUSALS[things].pupil)
    if (who === 'grown-ups' || (who === 'accounts' && user.account)) return undefined
    if ((await this.approvalOf(user.id)) === 'given') return undefined
    return refusal('not-allowed', who === 'accounts' ? REFUSALS[things].guest : REFUSALS[things].unapproved)
  }

  /** The owner needs nobody's. */
  async approvalOf(userId: string): Promise<'given' | 'asked' | null> {
    if (await this.#owner.isOwner(userId)) return 'given'
    const { query, tables } = this.#database
    const [row] = await query.select().from(tables.approvals).where(eq(tables.approvals.userId, userId))
    return row ? (row.isGiven ? 'given' : 'asked') : null
  }

  async askForApproval(userId: string): Promise<void> {
    const { query, tables } = this.#database
    await query.insert(tables.approvals).values({ userId, isGiven: false }).onConflictDoNothing()
  }

  async setApproved(userId: string, isGiven: boolean): Promise<void> {
    const { query, tables } = this.#database
    const { approvals } = tables
    if (!isGiven) await query.delete(approvals).where(eq(approvals.userId, userId))
    else
      await query
        .insert(approvals)
        .values({ userId, isGiven })
        .onConflictDoUpdate({ target: approvals.userId, set: { isGiven } })
  }
}
