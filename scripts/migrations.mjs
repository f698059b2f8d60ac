import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { tsImport } from 'tsx/esm/api'
import { root, runTool } from './lib/run.mjs'

const DIALECTS = [
  { dialect: 'sqlite', kit: 'sqliteKit' },
  { dialect: 'postgresql', kit: 'postgresKit' },
]

const { defineTables } = await tsImport('../src/server/db/tables.ts', import.meta.url)
const kits = await tsImport('../src/server/db/columns.ts', import.meta.url)

mkdirSync(join(root, 'generated'), { recursive: true })
for (const { dialect, kit } of DIALECTS) {
  // drizzle-kit finds tables only among a module's named exports.
  const schema = `generated/schema.${dialect}.ts`
  writeFileSync(
    join(root, schema),
    `import { ${kit} } from '../src/server/db/columns'
import { defineTables } from '../src/server/db/tables'
export const { ${Object.keys(defineTables(kits[kit])).join(', ')} } = defineTables(${kit})
`,
  )
  const flags = ['--dialect', dialect, '--schema', schema, '--out', `drizzle/${dialect}`]
  runTool('drizzle-kit', ['generate', ...flags, ...process.argv.slice(2)])
}

// drizzle-kit cannot say this. Without it SQLite keeps the log and its key in two trees, and each move writes both.
for (const name of readdirSync(join(root, 'drizzle/sqlite')).filter((file) => file.endsWith('.sql'))) {
  const path = join(root, 'drizzle/sqlite', name)
  const sql = readFileSync(path, 'utf8')
  writeFileSync(path, sql.replace(/(CREATE TABLE `(?:__new_)?entries` \([^;]*\n\));/, '$1 WITHOUT ROWID;'))
}
