import { Command } from 'commander'
import { readSettings } from '@/server/settings'

export const restoreCommand: Command = new Command('restore')
  .description('Replace everything with a backup. Stop the arcade first.')
  .argument('<file>')
  .action(async (file: string) => {
    const { restore } = await import('@/server/storage/backup')
    const kept = await restore(readSettings(process.env), file)
    console.log(`Restored from ${file}.${kept ? ` What was there before is in ${kept}.` : ''}`)
  })
