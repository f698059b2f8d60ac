import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync, gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { AccountApi } from '@/lib/arcade/client/account-api'
import { VERSION } from '../package-info'
import { takeTime } from '../packages/testing/samples'
import { backUp, restore } from '../storage/backup'
import { testArcade, type TestArcade } from '../testing/test-arcade'
import { wallClock } from '../testing/time-machine'
import { ACCOUNT, useEverything } from './testing/use-everything'

const FOLDER = 'fixtures/databases'
/** They say when or where the answer was given, not what is stored. */
const PASSING = ['exportedAt', 'lastActiveAt', 'seenAt', 'origin', 'cardUrl', 'link', 'shareUrl', 'now']

async function ask({ url }: TestArcade, cookie: string, path: string) {
  const response = await fetch(url + path, { headers: { cookie } })
  expect([path, response.status]).toEqual([path, 200])
  const body = Buffer.from(await response.arrayBuffer())
  if (!response.headers.get('content-type')?.includes('json')) return { bytes: body.toString('base64') }
  return JSON.parse(body.toString(), (key, value) => (PASSING.includes(key) ? undefined : value))
}

test.runIf(process.env.RECORD_DATABASE && !existsSync(join(FOLDER, `${VERSION}.json`)))(
  "this version's database is recorded",
  async () => {
    const arcade = await testArcade()
    const { reads, game } = await useEverything(arcade)
    const answers = []
    for (const { cookie, path } of reads)
      answers.push({ cookie, path, answer: await ask(arcade, cookie, path) })
    const backup = join(arcade.folder, 'backup.db')
    await backUp(arcade.services.settings, backup)
    writeFileSync(join(FOLDER, `${VERSION}.db.gz`), gzipSync(readFileSync(backup), { level: 9 }))
    writeFileSync(
      join(FOLDER, `${VERSION}.json`),
      `${JSON.stringify({ madeAt: Date.now(), game, answers })}\n`,
    )
    expect(answers.length).toBeGreaterThan(0)
  },
)

const versions = readdirSync(FOLDER).flatMap((name) =>
  name.endsWith('.json') ? name.slice(0, -'.json'.length) : [],
)

test.each(versions)('a database made by %s opens whole, and its unfinished game goes on', async (version) => {
  const { madeAt, game, answers } = JSON.parse(readFileSync(join(FOLDER, `${version}.json`), 'utf8'))
  takeTime()
  // Otherwise its rooms and cookies would have expired since.
  wallClock()((madeAt - Date.now()) / 1000)
  const arcade = await testArcade()
  const backup = join(arcade.folder, 'old.db')
  writeFileSync(backup, gunzipSync(readFileSync(join(FOLDER, `${version}.db.gz`))))
  await arcade.restart(undefined, () => restore(arcade.services.settings, backup))

  for (const { cookie, path, answer } of answers)
    expect(await ask(arcade, cookie, path), path).toMatchObject(answer)
  const parent = await arcade.guest()
  await new AccountApi(parent).signIn(ACCOUNT.username, ACCOUNT.password)
  const room = await parent.join(game.code)
  expect(room.session).toMatchObject({ phase: 'playing', state: game.state })
  expect(await room.send({ type: 'FLIP_CARD', data: { index: 1 } })).toMatchObject({ ok: true })
})
