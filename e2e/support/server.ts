import { spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const BIN = fileURLToPath(new URL('../../bin/abacade.mjs', import.meta.url))

/** Browsers hold back features from every http origin but localhost, so tests use a name like a LAN's. */
export const TEST_HOST = 'arcade.test'

export interface Installed {
  bin: string
  /** In place of the Node.js that runs the tests. */
  node?: string
  cwd?: string
}

/** The built arcade in a process of its own, with a data folder of its own. */
export class Server {
  readonly folder = mkdtempSync(join(tmpdir(), 'abacade-e2e-'))
  port = 0
  output = ''
  #process: ChildProcess | undefined

  constructor(
    readonly env: Record<string, string> = {},
    readonly installed: Installed = { bin: BIN },
  ) {}

  /** For browsers. */
  get origin() {
    return `http://${TEST_HOST}:${this.port}`
  }

  /** For scripted clients. */
  get url() {
    return `http://127.0.0.1:${this.port}`
  }

  /** Starts it, on the same port as before if it ran before. */
  async start() {
    const env = {
      ...process.env,
      PORT: String(this.port),
      HOST: '127.0.0.1',
      LOCAL_NAME: 'off',
      DATA_DIR: this.folder,
      ...this.env,
    }
    const child = (this.#process = spawn(this.installed.node ?? process.execPath, [this.installed.bin], {
      env,
      cwd: this.installed.cwd,
    }))
    this.output = ''
    await new Promise<void>((resolve, reject) => {
      const read = (chunk: Buffer) => {
        this.output += chunk
        if (this.output.includes('Ctrl+C')) resolve()
      }
      child.stdout.on('data', read)
      child.stderr.on('data', read)
      child.once('exit', () => reject(new Error(`The server stopped:\n${this.output}`)))
    })
    this.port = Number(/localhost:(\d+)/.exec(this.output)?.[1] ?? this.port)
    return this
  }

  signal(signal: NodeJS.Signals) {
    this.#process?.kill(signal)
  }

  /** Stops the process for a while, as closing a laptop's lid does. */
  async sleep(milliseconds: number) {
    this.signal('SIGSTOP')
    await new Promise((resolve) => setTimeout(resolve, milliseconds))
    this.signal('SIGCONT')
  }

  async kill(signal: NodeJS.Signals = 'SIGKILL') {
    const child = this.#process
    if (!child || child.exitCode !== null || child.signalCode !== null) return child?.exitCode
    child.kill(signal)
    const [code] = await once(child, 'exit')
    return code as number | null
  }

  async dispose() {
    await this.kill()
    rmSync(this.folder, { recursive: true, force: true })
  }
}
