import { Command } from 'commander'
import { remarksOn } from '@/lib/classes/roster-reading'
import { readImport } from './read-import'

const inspect = new Command('inspect')
  .description('Show the names that a class list gives, without storing anything.')
  .argument('<file>', 'CSV, xlsx, ods, docx, OneRoster users.csv, or one name a line')
  .option('--json', 'print JSON')
  .action(async (file: string, { json }: { json?: boolean }) => {
    const { readRoster } = await import('@/server/imports/rosters/read-roster')
    const reading = await readRoster(await readImport(file))
    const names = reading.pupils.map(({ name }) => name)
    console.log(
      json
        ? JSON.stringify(reading)
        : [...names, '', `Pupils: ${names.length}.`, ...remarksOn(reading)].join('\n'),
    )
  })

export const rosterCommand: Command = new Command('roster')
  .description('Work with class lists.')
  .addCommand(inspect)
