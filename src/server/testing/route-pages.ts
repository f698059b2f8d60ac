import type { IncomingMessage } from 'node:http'
import { Readable } from 'node:stream'
import type { Pages } from '../http/next-pages'
import type { RouteHandler } from '../http/route'

type RouteModule = Record<string, RouteHandler<object> | undefined>

// Without the route that answers for all that are not routes.
const modules = import.meta.glob<RouteModule>(['../../app/**/route.ts', '!**/*unknown*/*'])

/** Every route file, by its path with `[name]` for parameters. Fixed paths come before those with parameters. */
const routeFiles = Object.entries(modules)
  .map(([file, load]) => ({ path: file.replace('../../app', '').replace('/route.ts', ''), load }))
  .sort((a, b) => Number(a.path.includes('[')) - Number(b.path.includes('[')))

/** Every route, as `GET /api/players/[id]`. */
export async function routeNames() {
  const names = routeFiles.map(async ({ path, load }) =>
    Object.keys(await load())
      .filter((name) => /^[A-Z]+$/.test(name))
      .map((method) => `${method} ${path}`),
  )
  return (await Promise.all(names)).flat()
}

async function answer(incoming: IncomingMessage) {
  const url = new URL(incoming.url!, 'http://localhost')
  for (const { path, load } of routeFiles) {
    const match = new RegExp(
      `^${path.replace(/\[(\w+)\]/g, '(?<$1>[^/]+)').replace(/\[\.{3}(\w+)\]/, '(?<$1>.+)')}$`,
    ).exec(url.pathname)
    const handler = match && (await load())[incoming.method!]
    if (!handler) continue
    const params = Object.entries(match.groups ?? {}).map(([name, value]) => [
      name,
      path.includes(`...${name}`) ? value.split('/') : decodeURIComponent(value),
    ])
    const body = ['GET', 'HEAD'].includes(incoming.method!) ? undefined : Readable.toWeb(incoming)
    const init = { method: incoming.method, headers: incoming.headers, body, duplex: 'half' }
    return handler(new Request(url, init as RequestInit), {
      params: Promise.resolve(Object.fromEntries(params)),
    })
  }
  return new Response(null, { status: 404 })
}

/** Serves the real route handlers without Next, so that server tests need no build. Browser tests go through Next. */
export async function startRoutePages(): Promise<Pages> {
  return {
    async handle(incoming, outgoing) {
      const response = await answer(incoming)
      for (const [name, value] of response.headers) outgoing.appendHeader(name, value)
      outgoing
        // A test restarts the server faster than fetch notices that a kept connection has closed.
        .writeHead(response.status, { connection: 'close' })
        .end(Buffer.from(await response.arrayBuffer()))
    },
    close: async () => {},
  }
}
