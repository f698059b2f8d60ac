import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { expect } from 'vitest'
import { button, sees, type Journey } from './journey'
import { abacade, frameOf } from './packages'
import { TEST_HOST } from './server'
import { chooseGame, joinRoom, makeRoom } from './steps'

const tool = (cwd: string, path: string, ...args: string[]) =>
  execFileSync(process.execPath, [resolve('node_modules', path), ...args], { cwd, encoding: 'utf8' })

/** From a folder that has only the installed package: a new game, played in two browsers, and changed while it is. */
export async function expectToDevelop({ server, device }: Journey, folder: string) {
  await abacade(server, 'game', 'new', 'lucky-roll')
  const source = (file: string) => join(folder, 'lucky-roll', file)
  expect(
    (readFileSync(source('rules.ts'), 'utf8') + readFileSync(source('screen.tsx'), 'utf8')).split('\n')
      .length,
  ).toBeLessThan(100)
  const env = { ...process.env, PORT: '0', HOST: '127.0.0.1', LOCAL_NAME: 'off' }
  const dev = spawn(process.execPath, [server.installed.bin, 'game', 'dev', 'lucky-roll'], {
    cwd: folder,
    env,
  })
  let output = ''
  for (const stream of [dev.stdout, dev.stderr]) stream.on('data', (text) => (output += text))
  try {
    await expect.poll(() => output, { timeout: 120_000 }).toContain('Ctrl+C')
    expect(output).toContain('It passes every gate.')
    const [, port, code] = /:(\d+)\/join\/(\S+)/.exec(output)!
    const baseURL = `http://${TEST_HOST}:${port}`
    const [ana, ben] = [await device('phone', { baseURL }), await device('tablet', { baseURL })]
    await joinRoom(ana, code!, 'Ana')
    await joinRoom(ben, code!, 'Ben')
    await button(ana, 'Start').click()
    await frameOf(ana).getByRole('button', { name: 'Roll' }).click()
    await sees(frameOf(ben).locator('.die'), /[1-6]/)
    writeFileSync(
      source('screen.tsx'),
      readFileSync(source('screen.tsx'), 'utf8').replace("'Roll'", "'Throw'"),
    )
    await frameOf(ben).getByRole('button', { name: 'Throw' }).waitFor({ timeout: 60_000 })
    for (const page of [ana, ben]) await page.context().close()
  } finally {
    if (dev.kill()) await once(dev, 'exit')
  }
}

/** Builds both examples, installs them in the running arcade, and makes a move in each. */
export async function expectExamplesToInstall({ server, device }: Journey, folder: string) {
  cpSync(join(folder, 'node_modules/abacade/examples'), folder, { recursive: true })
  const compilerOptions = JSON.parse(
    readFileSync(join(folder, 'lucky-roll/tsconfig.json'), 'utf8'),
  ).compilerOptions
  writeFileSync(
    join(folder, 'games.json'),
    JSON.stringify({ compilerOptions, include: ['lucky-roll', 'sheep-pens'] }),
  )
  expect(tool(folder, 'typescript/bin/tsc', '-p', 'games.json')).toBe('')
  tool(join(folder, 'treasure-bids'), 'assemblyscript/bin/asc.js')
  await abacade(server, 'game', 'install', await abacade(server, 'game', 'pack', 'sheep-pens'))
  await abacade(server, 'game', 'install', 'treasure-bids/build/treasure-bids.wasm', '--name', 'bids')
  expect(JSON.parse(await abacade(server, 'game', 'list', '--json')).games).toMatchObject([
    { name: 'bids', version: '1.0.0', kind: 'module', status: 'listed' },
    { name: 'sheep-pens', version: '1.0.0', kind: 'script', status: 'listed' },
  ])
  expect(JSON.parse(await abacade(server, 'simulate', 'bids', '--games', '3', '--json'))).toMatchObject({
    finished: 3,
  })

  const [ana, ben] = [await device(), await device('phone')]
  await joinRoom(ben, await makeRoom(ana, 'family', ['Ana']), 'Ben')
  await chooseGame(ana, 'Sheep Pens')
  await sees(ana, 'Made by The Abacade project.')
  await button(ana, 'Start').click()
  await frameOf(ana).getByRole('button', { name: 'Above row 1, column 1' }).click()
  await frameOf(ben).getByRole('button', { name: 'Above row 1, column 1', pressed: true }).waitFor()

  await ana.goto('/arcade/bids')
  await button(ana, 'Start').click()
  await button(ana, 'Bid 6').click()
  await sees(ana, 'Round 2: Ana, make your move.')
}
