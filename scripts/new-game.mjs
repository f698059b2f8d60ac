import { installIfNeeded } from './lib/install.mjs'
import { writePictures } from './lib/pictures.mjs'
import { writeFiles } from './lib/run.mjs'
import { planGame } from './lib/scaffold.mjs'

const [name, ...more] = process.argv.slice(2)

try {
  if (!name || more.length > 0) throw new Error('Give the game one name, as in: npm run new-game gem-hunt')
  const files = planGame(name)
  installIfNeeded()
  writeFiles(files)
  // A development server that is already running would otherwise lack the cover.
  writePictures()
  console.log(`${files.map(([path]) => `Wrote ${path}`).join('\n')}

Play it:   npm run dev, then open /workbench/${name}
Test it:   npx vitest run --project unit ${name} arcade-games/conformance
Read on:   docs/making-a-game.md`)
} catch (error) {
  console.error(error.message)
  process.exitCode = 1
}
