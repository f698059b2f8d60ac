import { Command } from 'commander'
import { readSettings } from '@/server/settings'

export const backupCommand: Command = new Command('backup')
  .description('Copy everything to one file. It works while the arcade runs.')
  .argument('<file>')
  .action(async (file: string) => {
    const { backUp } = await import('@/server/storage/backup')
    const kept = await backUp(readSettings(process.env), file)
    console.log(
      `Backed up to ${file}. It holds children's names and the key to every sign-in: keep it private.`,
    )
    if (kept)
      console.error(`The earlier backup held more, or another arcade, so it has been kept as ${kept}.`)
  })
