import { Command, Option } from 'commander'
import { renderUnicodeCompact } from 'uqr'
import { allOrigins, isShutIn, listensOnAll, publicOrigin } from '@/server/network/public-address'
import type { Services } from '@/server/services'
import { readSettings } from '@/server/settings'
import { explainLink } from './owner'

const ADDRESS_CHECK_MS = 30_000
/** Where `sh` is bash, one Ctrl+C arrives twice. Only one that comes after a stop has hung is meant. */
const ECHO_MS = 10_000

function banner({ settings, port, localName }: Services, ownerToken?: string): string {
  const { HOST, PUBLIC_URL, DATA_DIR } = settings
  const [origin = '', ...others] = allOrigins(settings, port)
  return [
    '',
    `Abacade is running at ${origin}`,
    isShutIn(settings)
      ? `HOST is ${HOST}, so for now only this computer can open it, at http://localhost:${port}`
      : 'Open that address, or scan this code, on any device on the same network.',
    '',
    renderUnicodeCompact(origin, { border: 2 }),
    '',
    localName.origin &&
      `Most devices can also open ${localName.origin}, which stays when the address changes.`,
    others.length > 0 && `If a device cannot open it, try ${others.join(' or ')}`,
    listensOnAll(settings) &&
      !PUBLIC_URL &&
      `On this computer, use http://localhost:${port}, which never changes.`,
    ownerToken && explainLink(isShutIn(settings) ? `http://localhost:${port}` : origin, ownerToken),
    `Its data is in ${DATA_DIR}. Press Ctrl+C to stop.`,
  ]
    .filter((line) => typeof line === 'string')
    .join('\n')
}

/** Only while the arcade has no owner. A database that cannot store one now must not stop the start. */
async function firstOwnerToken({ owner }: Services): Promise<string | undefined> {
  return owner
    .id()
    .then((id) => (id ? undefined : owner.newLink()))
    .catch(() => undefined)
}

function explainMove(from: string, to: string): string {
  return [
    '',
    `The arcade's address has changed from ${from} to ${to}. Nothing is lost, but browsers will not know it:`,
    '- With an account, sign in again.',
    '- Without one, type your recovery code under Account. If you have none, run: npx abacade account rescue',
    "- Printed QR codes lead to the old address. Pupils can type their card's class code and tap their pictures.",
    'To keep one address, use the one that ends in .local, or ask the router to reserve one for this computer.',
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

export function stopOnSignals(close: () => Promise<void>): void {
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
  stopOnSignals(arcade.close)
  const hasMoved = (): Promise<boolean> => tellOfMove(arcade.services).catch(() => false)
  await hasMoved()
  console.log(banner(arcade.services, await firstOwnerToken(arcade.services)))
  // A laptop is carried from one network to another without being restarted.
  setInterval(
    async () => (await hasMoved()) && console.log(banner(arcade.services)),
    ADDRESS_CHECK_MS,
  ).unref()
}

export const serveCommand: Command = new Command('serve')
  .description('Serve the arcade. Settings come from the environment: see docs/hosting.md.')
  .addOption(new Option('--dev', 'serve from the source, with hot reload').hideHelp())
  .action(serve)
