import { randomInt } from 'node:crypto'
import { Argument, Command } from 'commander'
import type { AccountStore } from '@/server/accounts/account-store'
import { passwordLogin } from '@/server/accounts/credentials'
import { readSettings } from '@/server/settings'

/** None that is easily read as another. */
const LETTERS = 'abcdefghjkmnpqrstuvwxyz23456789'

function drawPassword(): string {
  const group = (): string => Array.from({ length: 4 }, () => LETTERS[randomInt(LETTERS.length)]).join('')
  return [group(), group(), group()].join('-')
}

async function printFrom(work: (store: AccountStore) => Promise<string>): Promise<void> {
  const settings = readSettings(process.env)
  // Loaded here, so that the other commands start without the database.
  const [{ openExisting }, { AccountStore }] = await Promise.all([
    import('@/server/storage/backup'),
    import('@/server/accounts/account-store'),
  ])
  const database = await openExisting(settings)
  try {
    console.log(await work(new AccountStore(database)))
  } finally {
    await database.close()
  }
}

async function list(store: AccountStore): Promise<string> {
  // A provider's name for a person is anybody's text, and a terminal obeys control characters.
  const lines = (await store.list()).map(
    ({ name, provider }) => `${name.replace(/\p{Cc}/gu, ' ')}\t${provider}`,
  )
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
  .command('sign-ups')
  .description('Allow or stop new accounts. With no argument, say which it is.')
  .addArgument(new Argument('[change]').choices(['open', 'close']))
  .action((change?: string) => printFrom((store) => switchSignUps(store, change)))
