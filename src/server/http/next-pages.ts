import { createServer, type IncomingMessage, type RequestListener } from 'node:http'
import type { Duplex } from 'node:stream'
import { newLane } from '@/lib/slices'
import { PACKAGE_ROOT } from '../package-info'
import { currentServices } from '../published-services'
import { inLanguage } from '../translators'
import { languageOf } from './request-language'

export interface Pages {
  handle: RequestListener
  /** Takes the hot-reload socket, in development. */
  upgrade?(request: IncomingMessage, socket: Duplex, head: Buffer): void
  close(): Promise<void>
}

export async function startNext(port: number, dev: boolean): Promise<Pages> {
  // Next reads these as it loads.
  Object.assign(process.env, {
    NODE_ENV: dev ? 'development' : 'production',
    NEXT_TELEMETRY_DISABLED: '1',
  })
  const { default: next } = await import('next')
  // Left to itself, Next takes sockets only after its first request, so an open page would never hear of a restart.
  // It gets a server that nobody calls, and `upgrade` brings it the sockets from the start.
  const app = next({ dev, dir: PACKAGE_ROOT, port, httpServer: dev ? createServer() : undefined })
  await app.prepare()
  const handle = app.getRequestHandler()
  // Each costs a millisecond or two, and hundreds can arrive together.
  const oneAtATime = newLane()
  return {
    async handle(request, response) {
      await oneAtATime()
      await inLanguage(await languageOf(request, currentServices().identity), () => handle(request, response))
    },
    // The typed `getUpgradeHandler` is the renderer's, which knows nothing of hot reload.
    upgrade: dev ? Reflect.get(app, 'upgradeHandler') : undefined,
    close: () => app.close(),
  }
}
