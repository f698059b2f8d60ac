import { createReadStream } from 'node:fs'
import { buffer } from 'node:stream/consumers'
import { Command } from 'commander'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { remarksOn } from '@/lib/classes/roster-reading'

const inspect = new Command('inspect')
  .description('Show the names that a class list gives, without storing anything.')
  .argument('<file>', 'CSV, xlsx, OneRoster users.csv, or one name a line')
  .option('--json', 'print JSON')
  .action(async (file: string, { json }: { json?: boolean }) => {
    const { readRoster } = await import('@/server/imports/rosters/read-roster')
    // One byte past the limit is enough to be refused.
    const bytes = await buffer(createReadStream(file, { end: LIMITS.importBytes })).catch(() => {
      throw new Error(`There is no file that can be read at ${file}.`)
    })
    const reading = await readRoster(bytes)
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
