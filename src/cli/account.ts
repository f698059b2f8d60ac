import { Argument, Command } from 'commander'
import { parse } from '@/lib/arcade/protocol/parse'
import { isRefusal } from '@/lib/arcade/protocol/refusal'
import type { AccountStore } from '@/server/accounts/account-store'
import { passwordLogin, signUpSchema } from '@/server/accounts/credentials'
import { hashPassword } from '@/server/password'
import { drawPassword } from '@/server/secrets'
import { withDatabase } from './with-database'

const LABEL_LENGTH = 8
const MOST_LISTED = 6

async function printFrom(work: (store: AccountStore) => Promise<string>): Promise<void> {
  const { AccountStore } = await import('@/server/accounts/account-store')
  console.log(await withDatabase((database) => work(new AccountStore(database))))
}

// A name is anybody's text, and a terminal obeys control characters.
const harmless = (text: string): string => text.replace(/\p{Cc}/gu, ' ')

async function list(store: AccountStore): Promise<string> {
  const lines = (await store.list()).map(({ name, provider }) => `${harmless(name)}\t${provider}`)
  return lines.join('\n') || 'There are no accounts.'
}

async function resetPassword(store: AccountStore, username: string): Promise<string> {
  const account = await store.find(passwordLogin(username))
  if (!account)
    throw new Error(`No account has the username "${username}". To see them all: abacade account list`)
  const password = drawPassword()
  await store.setPassword(account, password)
  return `The new password for ${username} is: ${password}\nTheir devices are signed out. They can choose a password of their own at /account.`
}

async function rescue(store: AccountStore, label?: string, typedName?: string): Promise<string> {
  // An id can begin with a dash, which would be taken for an option.
  const guests = (await store.guests()).map((guest) => ({
    ...guest,
    label: `guest${guest.id.slice(0, LABEL_LENGTH)}`,
  }))
  if (guests.length === 0) return 'No guest has any classes, decks or players.'
  const lines = guests.map(
    ({ label: own, has }) => `${own}\t${harmless(has.slice(0, MOST_LISTED).join(', '))}`,
  )
  if (label === undefined)
    return [...lines, 'Find yours, then run: abacade account rescue GUEST USERNAME'].join('\n')
  const guest = guests.find((each) => each.label === label)
  if (!guest) throw new Error(`There is no guest "${label}". To see them all: abacade account rescue`)
  const password = drawPassword()
  const chosen = parse(signUpSchema, { username: typedName, password })
  if (!chosen.ok) throw new Error(chosen.message)
  const { username } = chosen.value
  const details = { ...passwordLogin(username), name: username, passwordHash: await hashPassword(password) }
  const account = await store.promote(guest, details)
  if (isRefusal(account)) throw new Error(account.message)
  return `Sign in at /account as ${username}. The password is: ${password}\nYou can choose one of your own there.`
}

async function switchSignUps(store: AccountStore, change: string | undefined): Promise<string> {
  if (change) await store.setSignUpsOpen(change === 'open')
  return (await store.areSignUpsOpen())
    ? 'Sign-ups are open.'
    : 'Sign-ups are closed. Guests can still play, and accounts can still sign in.'
}

export const accountCommand: Command = new Command('account').description(
  'Look after accounts. These commands work while the arcade runs.',
)

accountCommand
  .command('list')
  .description('Print each account, and how it signs in.')
  .action(() => printFrom(list))

accountCommand
  .command('reset-password')
  .description('Give an account a new password, print it, and sign its devices out.')
  .argument('<username>')
  .action((username: string) => printFrom((store) => resetPassword(store, username)))

accountCommand
  .command('rescue')
  .description(
    'Make an account of a guest whose browser no longer knows them. With no arguments, list the guests.',
  )
  .argument('[guest]')
  .argument('[username]')
  .action((guest?: string, username?: string) => printFrom((store) => rescue(store, guest, username)))

accountCommand
  .command('sign-ups')
  .description('Allow or stop new accounts. With no argument, say which it is.')
  .addArgument(new Argument('[change]').choices(['open', 'close']))
  .action((change?: string) => printFrom((store) => switchSignUps(store, change)))
