import { fork } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const SERVERS = {
  abacade: ['../bin/abacade.mjs'],
  colyseus: ['peers/colyseus.mjs'],
  'colyseus-storing': ['peers/colyseus.mjs', '--storing'],
  'boardgame.io': ['peers/boardgame.mjs'],
  floor: ['peers/floor.mjs'],
}
export const ENGINES = Object.keys(SERVERS)

const LONGEST_STEP_MS = 120_000

const here = (path) => new URL(path, import.meta.url)

async function replyOf(child) {
  const signal = AbortSignal.timeout(LONGEST_STEP_MS)
  const stopped = new AbortController()
  const died = once(child, 'exit', { signal: stopped.signal }).then(() =>
    Promise.reject(new Error('A process of the benchmark stopped.')),
  )
  try {
    for (;;) {
      const [message] = await Promise.race([once(child, 'message', { signal }), died])
      // Colyseus sends messages of its own, meant for a process manager.
      if (message.reply) return message.reply
    }
  } finally {
    stopped.abort()
  }
}

/** Sends a process a message, and resolves with its reply. */
export function ask(child, message) {
  child.send(message)
  return replyOf(child)
}

async function stop(child) {
  if (child.kill('SIGKILL')) await once(child, 'exit')
}

async function start(engine, folder, port, { flags = [], settings }) {
  const env = {
    ...process.env,
    NODE_ENV: 'production',
    HOST: '127.0.0.1',
    LOCAL_NAME: 'off',
    PORT: port,
    DATA_DIR: folder,
    DATABASE_URL: '',
    REDIS_URL: '',
    PUBLIC_URL: '',
    ...settings,
  }
  const execArgv = [...flags, '--expose-gc', '--import', here('probe.mjs').href]
  const [script, ...args] = SERVERS[engine]
  const server = fork(here(script), args, { env, execArgv, stdio: ['ignore', 'pipe', 'inherit', 'ipc'] })
  return new Promise((resolve, reject) => {
    server.stdout.on('data', (text) => {
      const [, chosen] = /localhost:(\d+)/.exec(text) ?? []
      if (chosen) resolve({ server, port: chosen })
    })
    server.once('exit', () => reject(new Error(`The ${engine} server did not start.`)))
  })
}

/** Runs `work` against an engine's server, in a process of its own on loopback, with an empty data folder. */
export async function withServer(engine, work, options = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'abacade-bench-'))
  const running = { folder, settings: options.settings }
  running.restart = async () => {
    if (running.server) await stop(running.server)
    Object.assign(running, await start(engine, folder, running.port ?? '0', options))
    running.url = `http://127.0.0.1:${running.port}`
  }
  try {
    await running.restart()
    return await work(running)
  } finally {
    if (running.server) await stop(running.server)
    rmSync(folder, { recursive: true, force: true })
  }
}

export async function withLoad(engine, { url, folder, settings }, work) {
  // A large young generation keeps the load's own collections out of the delays that it measures.
  const options = {
    execArgv: ['--max-semi-space-size=128'],
    env: { ...process.env, NODE_ENV: 'production', DATABASE_URL: '', ...settings },
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  }
  const load = fork(here('load.mjs'), [engine, url, folder], options)
  try {
    await replyOf(load)
    return await work(load)
  } finally {
    await stop(load)
  }
}
