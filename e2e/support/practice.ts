import type Sqlite from 'better-sqlite3'
import type { Page } from 'playwright-core'
import type { EndedBreak } from '@/lib/practice/learner'
import { sqlitePath } from '@/server/db/sqlite-file'
import { openSqliteFile } from '@/server/db/driver'
import { button } from './journey'
import type { Server } from './server'

export async function sumOn(page: Page) {
  const words = (await page.getByRole('img', { name: /^The sum/ }).getAttribute('aria-label'))!
  const terms = words.match(/(minus )?\d+/g)!.map((term) => Number(term.replace('minus ', '-')))
  return { words, total: terms.reduce((a, b) => a + b) }
}

export async function answer(page: Page, offBy = 0) {
  await page.keyboard.type(String((await sumOn(page)).total + offBy))
  await page.keyboard.press('Enter')
}

/** As a new player, up to the first problem. */
export async function startPractice(page: Page, name: string) {
  await page.goto('/practice')
  await button(page, 'Add a player').click()
  await page.getByRole('textbox').fill(name)
  await page.keyboard.press('Enter')
  await button(page, 'I am new to the abacus').click()
  await button(page, 'Ready').click()
}

function inDatabase<Value>({ folder }: Server, work: (database: Sqlite.Database) => Value) {
  const database = openSqliteFile(sqlitePath(folder))
  try {
    return work(database)
  } finally {
    database.close()
  }
}

/** Moves the stored deadline of every open break, as the passing of time would. */
export function leaveSeconds(server: Server, seconds: number) {
  const change = `update learners set learner = json_replace(learner, '$.break.endsAt', ?)`
  inDatabase(server, (database) => database.prepare(change).run(Date.now() + seconds * 1000))
}

/** Why each break ended, and how many rooms are left. */
export function traces(server: Server) {
  return inDatabase(server, (database) => ({
    reasons: database
      .prepare<[], string>('select record from practice_breaks order by started_at')
      .pluck()
      .all()
      .map((record) => (JSON.parse(record) as EndedBreak).reason),
    rooms: database.prepare('select count(*) from rooms').pluck().get(),
  }))
}
