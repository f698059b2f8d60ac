import { parseCookie } from 'cookie'
import type { NextApiRequest, NextApiResponse } from 'next'
import NextAuth, { type AuthOptions } from 'next-auth'
import { isOverHttps } from '../players/identity'

// The arcade answers at whatever address a device finds it by, so next-auth has to take each request's word for it.
process.env.AUTH_TRUST_HOST = 'true'

export interface AuthCall {
  request: Request
  /** The parts of the path after /api/auth. */
  path: string[]
  body: object
  publicUrl: string | undefined
}

function originHeaders({ request, publicUrl }: AuthCall): Record<string, string | null> {
  const url = publicUrl ? new URL(publicUrl) : null
  return {
    host: url?.host ?? request.headers.get('host'),
    'x-forwarded-proto': (url ? url.protocol === 'https:' : isOverHttps(request)) ? 'https' : 'http',
  }
}

/**
 * Runs next-auth through its handler for API routes. Its handler for route files reads the body with no limit,
 * and takes the address from Next, which knows nothing of PUBLIC_URL.
 */
export async function runNextAuth(call: AuthCall, options: AuthOptions): Promise<Response> {
  const { request, path, body } = call
  const incoming = {
    method: request.method,
    query: { ...Object.fromEntries(new URL(request.url).searchParams), nextauth: path },
    cookies: parseCookie(request.headers.get('cookie') ?? ''),
    headers: originHeaders(call),
    body,
  }
  const headers = new Headers({ 'cache-control': 'no-store' })
  let status = 200
  let reply: unknown
  const outgoing = {
    status: (code: number) => ((status = code), outgoing),
    getHeader: () => headers.getSetCookie(),
    setHeader(name: string, values: string | string[]) {
      headers.delete(name)
      for (const value of [values].flat()) headers.append(name, value)
    },
    json: (value: unknown) => (reply = value),
    send: (value: unknown) => (reply = value),
    end() {},
  }
  // These are all the parts of a request and a response that next-auth touches.
  await NextAuth(incoming as unknown as NextApiRequest, outgoing as unknown as NextApiResponse, options)
  return Response.json(reply ?? {}, { status, headers })
}
