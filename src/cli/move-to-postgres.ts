import { Command } from 'commander'
import { readSettings } from '@/server/settings'

export const moveCommand: Command = new Command('move-to-postgres')
  .description('Copy the arcade in DATA_DIR into the empty database at DATABASE_URL. Stop the arcade first.')
  .action(async () => {
    const { moveToPostgres } = await import('@/server/storage/backup')
    await moveToPostgres(readSettings(process.env))
    console.log(
      'Moved. Start the arcade with DATABASE_URL set from now on. The SQLite file has been left as it was.',
    )
  })
