import type { RequestListener } from 'node:http'
import { PACKAGE_ROOT } from '../package-info'

export interface Pages {
  handle: RequestListener
  close(): Promise<void>
}

export async function startNext(port: number, dev: boolean): Promise<Pages> {
  // Next reads these as it loads.
  Object.assign(process.env, {
    NODE_ENV: dev ? 'development' : 'production',
    NEXT_TELEMETRY_DISABLED: '1',
  })
  const { default: next } = await import('next')
  const app = next({ dev, dir: PACKAGE_ROOT, port })
  await app.prepare()
  const handle = app.getRequestHandler()
  return { handle: (request, response) => void handle(request, response), close: () => app.close() }
}
