import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { createConnection } from 'node:net'
import { delimiter, join } from 'node:path'
import { promisify } from 'node:util'
import { expect, onTestFinished, test } from 'vitest'
import { connect } from 'abacade/client'
import { ClassApi } from '@/lib/classes/class-api'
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

test('a Ctrl+C that arrives twice still lets a request finish', async () => {
  const server = await newServer().start()
  const { cookie } = await connect(server.url)
  const { readable, writable } = new TransformStream()
  const writer = writable.getWriter()
  const init = { method: 'POST', headers: { cookie }, body: readable, duplex: 'half' }
  const adding = fetch(`${server.url}/api/players`, init)
  await writer.write(Buffer.from('{"name":'))
  await fetch(`${server.url}/api/players`, { headers: { cookie } })
  server.signal('SIGINT')
  const isListening = () => {
    const knock = createConnection(server.port, '127.0.0.1')
    return once(knock, 'connect').then(
      () => (knock.destroy(), true),
      () => false,
    )
  }
  await expect.poll(isListening).toBe(false)
  const stopped = server.kill('SIGINT')
  await writer.write(Buffer.from('"Ana"}'))
  await writer.close()
  expect([(await adding).status, await stopped]).toEqual([200, 0])
})

test('a change of address is explained at the start, once, and on the page of a class', async () => {
  const server = newServer()
  const startAt = async (PUBLIC_URL: string) => {
    await server.kill('SIGTERM')
    Object.assign(server.env, { PUBLIC_URL })
    return (await server.start()).output
  }
  await server.start()
  const classes = new ClassApi(await connect(server.url))
  await startAt('http://192.0.2.5:3000')
  const { id } = await classes.create('4 Oak', ['Ana'])
  expect(await classes.view(id)).not.toHaveProperty('movedFrom')
  expect(await startAt('http://192.0.2.9:3000')).toMatch(
    /changed from http:\/\/192.0.2.5:3000 to [^]*account rescue/,
  )
  expect(await startAt('http://192.0.2.9:3000')).not.toContain('changed')
  expect(await classes.view(id)).toMatchObject({ movedFrom: 'http://192.0.2.5:3000' })
})

test.each([
  ['18.20.4', false],
  ['20.18.3', false],
  ['20.19.0', true],
  ['21.7.3', false],
  ['22.11.0', false],
  ['22.12.0', true],
])('Node.js %s is accepted: %s', async (version, isAccepted) => {
  const pretend = `Object.defineProperty(process.versions,'node',{value:'${version}'})`
  const failure = await failureOf({ NODE_OPTIONS: `--import=data:text/javascript,${pretend}` }, '--help')
  expect(failure).toEqual(
    isAccepted ? null : { code: 1, stderr: expect.stringContaining('needs Node.js 20.19') },
  )
})

const otherNodes = process.env.OTHER_NODES?.split(delimiter) ?? []

test.each(otherNodes)('%s starts the arcade and plays, with no compiler and no npm', async (node) => {
  const server = new Server({ PATH: '' }, { node, bin: join(BIN, '../../scripts/start.mjs') })
  onTestFinished(() => server.dispose())
  const me = await connect((await server.start()).url)
  onTestFinished(() => me.close())
  const { id } = await me.addPlayer({ name: 'Ana' })
  const room = await me.join((await me.createRoom({ game: 'matching' })).code, { players: [id] })
  await room.send({ type: 'START_GAME' })
  expect(await room.send({ type: 'FLIP_CARD', data: { index: 0 } })).toMatchObject({ ok: true })
  expect(server.output).not.toContain('SQLite')
})
