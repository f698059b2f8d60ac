import { Command } from 'commander'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { publicOrigin } from '@/server/network/public-address'
import { withDatabase } from './with-database'

/** The token follows a `#`, which browsers do not send, so no proxy's log has it. */
export function explainLink(origin: string, token: string): string {
  return [
    '',
    "For backups, passwords and who may do what, open the owner's page with this link:",
    `  ${origin}/owner#${token}`,
    `It works once, within ${LIMITS.ownerLinkDays} days. Whoever uses it becomes the owner, so keep it to yourself.`,
    '',
  ].join('\n')
}

export const ownerCommand: Command = new Command('owner')
  .description("Print a new one-time link to the owner's page. It works while the arcade runs.")
  .action(async () => {
    const [{ Owner }, { lastAddress }] = await Promise.all([
      import('@/server/owner/owner'),
      import('@/server/storage/last-address'),
    ])
    const text = await withDatabase(async (database, settings) => {
      const origin =
        settings.PUBLIC_URL ?? (await lastAddress(database))?.origin ?? publicOrigin(settings, settings.PORT)
      return explainLink(origin, await new Owner(database).newLink())
    })
    console.log(text.trim())
  })
