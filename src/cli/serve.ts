import { Command, Option } from 'commander'
import { renderUnicodeCompact } from 'uqr'
import { isLoopback } from '@/server/http/origin'
import { publicOrigin } from '@/server/http/public-address'
import type { Services } from '@/server/services'
import { readSettings } from '@/server/settings'

function banner({ settings, port }: Services): string {
  const { HOST, PUBLIC_URL, DATA_DIR } = settings
  const origin = publicOrigin(settings, port)
  const isShutIn = HOST !== undefined && !['0.0.0.0', '::'].includes(HOST) && isLoopback(HOST) && !PUBLIC_URL
  return [
    '',
    `Abacade is running at ${origin}`,
    isShutIn
      ? `HOST is ${HOST}, so for now only this computer can open it, at http://localhost:${port}`
      : 'Open that address, or scan this code, on any device on the same network.',
    '',
    renderUnicodeCompact(origin, { border: 2 }),
    '',
    `Its data is in ${DATA_DIR}. Press Ctrl+C to stop.`,
  ].join('\n')
}

async function serve({ dev = false }: { dev?: boolean }): Promise<void> {
  const settings = readSettings(process.env)
  // Loaded here, so that the other commands start without the server.
  const [{ startArcade }, { startNext }, { validators }] = await Promise.all([
    import('../../socket-server'),
    import('@/server/http/next-pages'),
    import('@/lib/arcade/validators'),
  ])
  const arcade = await startArcade({
    settings,
    games: validators,
    startPages: (port) => startNext(port, dev),
  })
  const stop = (): void => void arcade.close().finally(() => process.exit(0))
  process.once('SIGINT', stop).once('SIGTERM', stop)
  console.log(banner(arcade.services))
}

export const serveCommand: Command = new Command('serve')
  .description('Serve the arcade. Settings come from the environment: see docs/hosting.md.')
  .addOption(new Option('--dev', 'serve from the source, with hot reload').hideHelp())
  .action(serve)
