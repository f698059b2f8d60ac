import { Command, Option } from 'commander'
import { renderUnicodeCompact } from 'uqr'
import { isLoopback } from '@/server/network/origin'
import { lanAddresses, publicOrigin } from '@/server/network/public-address'
import type { Services } from '@/server/services'
import { readSettings } from '@/server/settings'

const ADDRESS_CHECK_MS = 30_000
/** Where `sh` is bash, one Ctrl+C arrives twice. Only one that comes after a stop has hung is meant. */
const ECHO_MS = 10_000

function banner({ settings, port }: Services): string {
  const { HOST, PUBLIC_URL, DATA_DIR } = settings
  const origin = publicOrigin(settings, port)
  const listensOnAll = HOST === undefined || ['0.0.0.0', '::'].includes(HOST)
  const isShutIn = !listensOnAll && isLoopback(HOST) && !PUBLIC_URL
  const isOnLan = listensOnAll && !PUBLIC_URL
  const others = isOnLan ? lanAddresses().slice(1) : []
  return [
    '',
    `Abacade is running at ${origin}`,
    isShutIn
      ? `HOST is ${HOST}, so for now only this computer can open it, at http://localhost:${port}`
      : 'Open that address, or scan this code, on any device on the same network.',
    '',
    renderUnicodeCompact(origin, { border: 2 }),
    '',
    ...(others.length > 0
      ? [`If a device cannot open it, try ${others.map((other) => `http://${other}:${port}`).join(' or ')}`]
      : []),
    ...(isOnLan ? [`On this computer, use http://localhost:${port}, which never changes.`] : []),
    `Its data is in ${DATA_DIR}. Press Ctrl+C to stop.`,
  ].join('\n')
}

function explainMove(from: string, to: string): string {
  return [
    '',
    `The arcade's address has changed from ${from} to ${to}. Nothing is lost, but browsers will not know it:`,
    '- With an account, sign in again.',
    '- Without one, get your classes, decks and players back by running: npx abacade account rescue',
    "- Printed QR codes lead to the old address. Pupils can type their card's class code and tap their pictures.",
    'To keep one address, ask the router to reserve it for this computer.',
  ].join('\n')
}

/** Whether the address has changed since it was last noted, which is then explained. */
async function tellOfMove({ settings, port, database }: Services): Promise<boolean> {
  // Several servers have an address each, and only the one that they share means anything.
  if (settings.REDIS_URL && !settings.PUBLIC_URL) return false
  const { noteAddress } = await import('@/server/storage/last-address')
  const origin = publicOrigin(settings, port)
  const from = await noteAddress(database, origin)
  if (from) console.log(explainMove(from, origin))
  return from !== undefined
}

function stopOnSignals(close: () => Promise<void>): void {
  let askedAt: number | undefined
  const stop = (): void => {
    if (askedAt !== undefined) return void (performance.now() - askedAt > ECHO_MS && process.exit(1))
    askedAt = performance.now()
    void close().finally(() => process.exit(0))
  }
  process.on('SIGINT', stop).on('SIGTERM', stop)
}

async function serve({ dev = false }: { dev?: boolean }): Promise<void> {
  const settings = readSettings(process.env)
  // Loaded here, so that the other commands start without the server.
  const [{ startArcade }, { startNext }, { validators }] = await Promise.all([
    import('../../socket-server'),
    import('@/server/http/next-pages'),
    import('@/arcade-games/validators'),
  ])
  const arcade = await startArcade({
    settings,
    games: validators,
    startPages: (port) => startNext(port, dev),
  })
  const { services, close } = arcade
  stopOnSignals(close)
  const hasMoved = (): Promise<boolean> => tellOfMove(services).catch(() => false)
  await hasMoved()
  console.log(banner(services))
  // A laptop is carried from one network to another without being restarted.
  setInterval(async () => (await hasMoved()) && console.log(banner(services)), ADDRESS_CHECK_MS).unref()
}

export const serveCommand: Command = new Command('serve')
  .description('Serve the arcade. Settings come from the environment: see docs/hosting.md.')
  .addOption(new Option('--dev', 'serve from the source, with hot reload').hideHelp())
  .action(serve)
