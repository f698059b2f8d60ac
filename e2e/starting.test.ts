import { execFile } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, onTestFinished, test } from 'vitest'
import { BIN, Server } from './support/server'

function newServer() {
  const server = new Server()
  onTestFinished(() => server.dispose())
  return server
}

const failureOf = (env: object, ...args: string[]) =>
  promisify(execFile)(process.execPath, [BIN, ...args], {
    env: { ...process.env, HOST: '127.0.0.1', PORT: '0', ...env },
  }).then(
    () => null,
    ({ code, stderr }) => ({ code, stderr }),
  )

test('it prints an address and a QR code, answers the fixed routes, and stops cleanly', async () => {
  const server = await newServer().start()
  expect(server.output).toMatch(/running at http:\/\/(?!localhost|127\.)[^\n]+\n[^]*█▄▄▄█/)
  expect(await (await fetch(`${server.url}/api/health`)).json()).toEqual({
    ok: true,
    version: expect.stringMatching(/^\d+\./),
    protocol: 1,
  })
  const { games } = await (await fetch(`${server.url}/api/games`)).json()
  expect(games).toContainEqual(expect.objectContaining({ name: 'matching', minPlayers: 1, maxPlayers: 4 }))
  expect((await fetch(`${server.url}/arcade/chess`)).status).toBe(404)
  expect(await (await fetch(`${server.url}/api/gaems`, { method: 'POST' })).json()).toMatchObject({
    code: 'not-found',
    message: 'The arcade has no route /api/gaems.',
  })
  for (const cutOff of ['/arcade/%E0%A4%A', '/api/print/fonts/%'])
    expect((await fetch(server.url + cutOff)).status).toBe(404)
  expect(await server.kill('SIGTERM')).toBe(0)
})

test('a port in use, an unwritable data folder or a wrong setting stops the start with one line', async () => {
  const [running, { folder }] = [await newServer().start(), newServer()]
  writeFileSync(join(folder, 'file'), '')
  const oneLine = (pattern: string) => ({
    code: 1,
    stderr: expect.stringMatching(new RegExp(`^${pattern}[^\n]*\n$`)),
  })
  expect(await failureOf({ DATA_DIR: folder, PORT: running.port })).toEqual(
    oneLine(`Port ${running.port} is in use.*set PORT`),
  )
  expect(await failureOf({ DATA_DIR: join(folder, 'file', 'data') })).toEqual(
    oneLine('Cannot write to the data folder.*Set DATA_DIR'),
  )
  expect(await failureOf({ DATA_DIR: running.folder })).toEqual(
    oneLine('Another Abacade is using the data folder'),
  )
  expect(await failureOf({ DATA_DIR: folder }, 'restore', join(folder, 'file'))).toEqual(
    oneLine('.* is not a whole Abacade backup'),
  )
  expect(await failureOf({ DATA_DIR: running.folder }, 'backup', join(folder, 'copy.db'))).toBeNull()
  expect(await failureOf({ DATA_DIR: folder, PORT: 'many' })).toEqual(oneLine('The setting PORT should be'))
  expect(await failureOf({}, 'flashcard')).toEqual(
    oneLine('There is no command called "flashcard".*flashcards'),
  )
})
