// Adds a saved game to fixtures/saved-games for each game and version of its rules that has none. It never changes one.
// Run it with: npx tsx scripts/save-fixtures.mts
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { Autoplay } from '@/lib/arcade/simulation/autoplay'
import { writeGameFile } from '@/lib/arcade/saved-games/game-file'
import type { GameRules } from '@/lib/arcade/game/manifest'
import { Simulation } from '@/lib/arcade/simulation/simulation'
import { validators } from '@/arcade-games/validators'

const inFolder = (name: string): URL => new URL(`../fixtures/saved-games/${name}`, import.meta.url)
const results = existsSync(inFolder('results.json'))
  ? JSON.parse(readFileSync(inFolder('results.json'), 'utf8'))
  : {}

for (const rules of Object.values<GameRules>(validators)) {
  const [{ name: game }, { version }] = [rules.manifest, rules.validator]
  const name = `${game}-${version}.abacade.json`
  if (existsSync(inFolder(name))) continue
  const played = new Simulation(rules, {
    players: ['Red', 'Blue'].map((name) => ({ name, playerId: `id-${name}` })),
    seed: 'fixture',
  })
  const autoplay = new Autoplay(rules, played)
  autoplay.play()
  if (!played.result) throw new Error(`${game} did not finish: ${autoplay.obstacle}.`)
  writeFileSync(inFolder(name), writeGameFile({ game, version, entries: played.log }))
  const { duration, players } = played.result
  results[name] = {
    duration,
    players: players.map(({ playerId, rank, outcome, score }) => ({ playerId, rank, outcome, score })),
  }
  console.log(`Wrote ${name}`)
}
writeFileSync(inFolder('results.json'), `${JSON.stringify(results, null, 2)}\n`)
