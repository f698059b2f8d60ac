import { LIMITS } from '@/lib/arcade/protocol/limits'
import { isRefusal, refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { Allowance } from '../allowance'
import type { Database } from '../db/database'
import { hashPassword, matchesPassword, TOO_MANY_PASSWORDS } from '../password'
import { AccountStore } from './account-store'
import { passwordLogin, type Credentials, type Login } from './credentials'
import type { Identity, User } from '../players/identity'
import type { Merges } from './merges'
import { PasswordGuesses } from './password-guesses'

interface Asker {
  user: User
  address: string
}

const CLOSED = refusal(
  'not-allowed',
  phrase('This arcade is not taking new accounts. You can still play as a guest.'),
)
const SIGNED_IN = refusal(
  'not-allowed',
  phrase('You are signed in already. Sign out first to make another account.'),
)
const NO_PASSWORD = refusal('not-allowed', phrase('You do not sign in to this arcade with a password.'))
const NO_MATCH = refusal(
  'wrong-password',
  phrase('That username and password do not go together. Try again.'),
)
const NOT_YOUR_PASSWORD = refusal('wrong-password', phrase('That is not your password. Try again.'))

/** The ways to become an account. Each returns the user whose cookie the device is to get. */
export class Accounts {
  readonly store: AccountStore
  readonly #identity: Identity
  readonly #merges: Merges
  readonly #guesses = new PasswordGuesses()
  readonly #hashes = new Allowance(LIMITS.newPasswordsPerMinute, 60)

  constructor(database: Database, identity: Identity, merges: Merges) {
    this.store = new AccountStore(database)
    this.#identity = identity
    this.#merges = merges
  }

  async signUp(user: User, { username, password }: Credentials): Promise<User | Refusal> {
    if (user.account) return SIGNED_IN
    if (!(await this.store.areSignUpsOpen())) return CLOSED
    if (!this.#hashes.take(user.id)) return TOO_MANY_PASSWORDS
    return this.store.promote(user, {
      ...passwordLogin(username),
      name: username,
      passwordHash: await hashPassword(password),
    })
  }

  /** For the owner, who can make one for somebody else while sign-ups are closed. */
  async add({ username, password }: Credentials): Promise<User | Refusal> {
    const details = { ...passwordLogin(username), name: username, passwordHash: await hashPassword(password) }
    return this.store.promote(await this.#identity.createGuest(), details)
  }

  async signIn(asker: Asker, credentials: Credentials): Promise<User | Refusal> {
    const account = await this.#check(asker, credentials, NO_MATCH)
    return isRefusal(account) ? account : this.#enter(asker.user, account)
  }

  /** Signs in, or up, a person whom a provider has vouched for. */
  async signInThrough(user: User | null, login: Login, name: string): Promise<User | Refusal> {
    const account = await this.store.find(login)
    if (account) return this.#enter(user, account)
    if (!(await this.store.areSignUpsOpen())) return CLOSED
    const guest =
      user && !user.account && !user.isPupil && !user.isUnstored ? user : await this.#identity.createGuest()
    return this.store.promote(guest, { ...login, name })
  }

  async changePassword(asker: Asker, current: string, password: string): Promise<User | Refusal> {
    if (asker.user.account?.provider !== 'password') return NO_PASSWORD
    if (!this.#hashes.take(asker.user.id)) return TOO_MANY_PASSWORDS
    return (await this.confirm(asker, current)) ?? this.store.setPassword(asker.user, password)
  }

  /** Before a step that cannot be undone: whoever finds a device signed in does not know the password. */
  async confirm(asker: Asker, password: string | undefined): Promise<Refusal | undefined> {
    const { account } = asker.user
    if (account?.provider !== 'password') return undefined
    if (password === undefined) return refusal('password-needed', phrase('Type your password to go on.'))
    const checked = await this.#check(asker, { username: account.name, password }, NOT_YOUR_PASSWORD)
    return isRefusal(checked) ? checked : undefined
  }

  async #check(
    { user, address }: Asker,
    { username, password }: Credentials,
    wrong: Refusal,
  ): Promise<User | Refusal> {
    const login = passwordLogin(username)
    const account = await this.store.find(login)
    const hash = account?.passwordHash
    const isRight = await this.#guesses.attempt({ userId: user.id, address }, login.subject, async () =>
      hash ? matchesPassword(password, hash) : false,
    )
    return isRight === true && account ? account : isRefusal(isRight) ? isRight : wrong
  }

  /** A guest's things come along. Another account's, or a pupil's, stay with them. */
  async #enter(user: User | null, account: User): Promise<User | Refusal> {
    if (!user || user.account || user.isPupil || user.isUnstored) return account
    return (await this.#merges.merge(user, account.id)) ?? account
  }
}
