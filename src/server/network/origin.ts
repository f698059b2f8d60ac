import type { IncomingMessage } from 'node:http'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import type { Settings } from '../settings'

/** Carries the caller's address to route handlers, which cannot see the socket. The server always overwrites it. */
export const ADDRESS_HEADER = 'x-abacade-address'

export const OTHER_SITE: Refusal = refusal('other-site', phrase("Only the arcade's own pages can do that."))

export function isLoopback(hostname: string): boolean {
  return /^((::ffff:)?127\.[\d.]+|\[?::1?\]?|0\.0\.0\.0|(.+\.)?localhost\.?)$/i.test(hostname)
}

/** A browser names the page that a request comes from. A script names none, and carries no cookie but its own. */
export function isFromOwnSite({ headers }: IncomingMessage, { PUBLIC_URL }: Settings): boolean {
  const { origin, host } = headers
  if (origin === undefined) return headers['sec-fetch-site'] !== 'cross-site'
  return origin === PUBLIC_URL || (URL.canParse(origin) && new URL(origin).host === host?.toLowerCase())
}

/** The caller's address. Unless told otherwise, only a proxy on this computer is believed about whom it forwards for. */
export function addressOf({ socket, headers }: IncomingMessage, { TRUST_PROXY }: Settings): string {
  const peer = socket.remoteAddress ?? ''
  const forwarded = String(headers['x-forwarded-for'] ?? '')
    .split(',')
    .at(-1)
    ?.trim()
  return (TRUST_PROXY || isLoopback(peer)) && forwarded ? forwarded : peer
}
