import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { tsImport } from 'tsx/esm/api'
import { root, runTool } from './lib/run.mjs'

const DIALECTS = [{ dialect: 'sqlite', kit: 'sqliteKit' }]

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
