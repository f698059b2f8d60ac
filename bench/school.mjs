import { statSync } from 'node:fs'
import { join } from 'node:path'
import { answerTo, arcade, owner, seedSchool, YEAR } from '../dist/bench/limit-cases.js'
import { describe, idleMoves, measure } from './limits/run.mjs'
import { withLoad, withServer } from './processes.mjs'

const CLASSES = 20
const READS = 21
const TARGET = 1.5

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1]

async function seeded(running, classes) {
  Object.assign(arcade, running)
  const taught = await seedSchool(classes)
  return (path = '') => {
    Object.assign(arcade, running)
    return answerTo(`GET /api/groups/[id]/markbook${path}`, taught)
  }
}

/** Turn about, so that whatever else the machine does falls on both. */
async function timeBoth(reads) {
  const times = reads.map(() => [])
  for (let round = 0; round < READS; round++)
    for (const [at, read] of reads.entries()) {
      const began = performance.now()
      const answer = await read()
      if (answer !== 'ok') throw new Error(`The markbook was refused: ${answer}`)
      times[at].push(performance.now() - began)
    }
  return times.map(median)
}

async function holdUps(running, read) {
  const acts = {
    'the markbook': () => read(),
    'its CSV': () => read('.csv'),
    'its workbook': () => read('.xlsx'),
    'a backup': async () => answerTo('POST /api/owner/backups', await owner()),
  }
  await owner()
  return withLoad('abacade', running, async (load) => {
    const idle = await idleMoves(load)
    const rows = []
    for (const [name, act] of Object.entries(acts)) {
      const prepare = () => async () => [await act()]
      console.error(
        describe((rows[rows.length] = await measure({ name, gets: 'ok', prepare }, running, load, idle))),
      )
    }
    return rows
  })
}

/** One class's markbook for a year, in a school of twenty and alone, and what it does to another room's moves. */
export function school() {
  return withServer('abacade', (small) =>
    withServer('abacade', async (large) => {
      const [alone, inSchool] = [await seeded(small, 1), await seeded(large, CLASSES)]
      const [aloneMs, inSchoolMs] = await timeBoth([alone, inSchool])
      return {
        answers: CLASSES * YEAR.pupils * YEAR.assignments * YEAR.answers,
        megabytes: statSync(join(large.folder, 'abacade.db')).size / 1e6,
        aloneMs,
        inSchoolMs,
        ratio: inSchoolMs / aloneMs,
        isMet: inSchoolMs <= TARGET * aloneMs,
        holdUps: await holdUps(large, inSchool),
      }
    }),
  )
}

export const printSchool = ({ holdUps: _, ...figures }) => console.table(figures)
