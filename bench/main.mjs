import { Command, Option } from 'commander'
import { tsImport } from 'tsx/esm/api'
import { ladder } from '../dist/bench/ladder.js'
import { pairingCost } from '../dist/bench/pairing.js'
import { printCost } from '../dist/bench/print.js'
import { questionCost } from '../dist/bench/questions.js'
import { compare, PARTS, printComparison } from './compare.mjs'
import { growth, printGrowth } from './growth.mjs'
import { limits, printLimits } from './limits/run.mjs'
import { packages, printPackages } from './packages.mjs'
import { ENGINES } from './processes.mjs'
import { postgres } from './postgres.mjs'
import { printSchool, school } from './school.mjs'
import { profile } from './profile.mjs'

const taps = async ({ taps: screens }) =>
  (await tsImport('./taps.ts', import.meta.url)).taps(screens === true ? undefined : screens)

const OTHERS = {
  growth: [growth, printGrowth],
  limits: [limits, printLimits],
  packages: [packages, printPackages],
  postgres: [postgres],
  profile: [profile],
  school: [school, printSchool],
  pairing: [pairingCost],
  print: [printCost],
  questions: [questionCost],
  ladder: [ladder],
  taps: [taps, (figures) => console.table(figures.taps)],
}

const options = new Command('npm run bench --')
  .description('Plays Matching and Quiz on Abacade and on its peers. docs/performance.md has the method.')
  .option('--json', 'print JSON')
  .option('--quick', 'one short round, which is too noisy to quote')
  .addOption(new Option('--only <engines...>', 'leave the other engines out').choices(ENGINES))
  .addOption(new Option('--parts <parts...>', 'leave the other parts out').choices(PARTS))
  .option('--growth', 'instead, measure Abacade at ten times the rooms and the length, and its memory')
  .option('--limits [words...]', 'instead, try every route and event at its limit, or those with these words')
  .option(
    '--packages',
    'instead, compare packed Matching with the built-in one, and weigh 50 installed games',
  )
  .option('--postgres', 'instead, measure capacity on PostgreSQL, with one server and with two')
  .option('--profile', "instead, show where Abacade's main thread spends a move")
  .option('--ladder [game]', 'instead, play each level of bot against the one below')
  .option('--pairing', 'instead, compare pairing a Swiss round of 200 with one of 20')
  .option('--school', "instead, time a markbook in a school's year of work, and what it holds up")
  .option('--print', 'instead, compare a PDF of 100 pages with one of 10')
  .option('--questions', 'instead, compare drawing a question of each topic with storing its answer')
  .option('--taps [screens...]', 'instead, time taps in a browser whose CPU is slowed four times')
  .option('--games <n>', 'for each rung of the ladder', '100')
  .parse()
  .opts()

try {
  const [run, print = console.table] = Object.entries(OTHERS).find(([flag]) => options[flag])?.[1] ?? [
    compare,
    printComparison,
  ]
  const figures = await run(options)
  if (options.json) console.log(JSON.stringify(figures, null, 2))
  else print(figures)
} catch (error) {
  console.error(error.message)
  process.exit(1)
}
