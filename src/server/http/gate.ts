import type { IncomingMessage, ServerResponse } from 'node:http'
import { REFUSAL_STATUS } from '@/lib/arcade/protocol/refusal'
import { FILES_PATH } from '@/lib/packages/release'
import type { Settings } from '../settings'
import { contentPolicy, framePolicy, SANDBOXED_HEADER } from './content-policy'
import { ADDRESS_HEADER, addressOf, isFromOwnSite, OTHER_SITE } from '../network/origin'

const PACKAGE_FILE = new RegExp(`^${FILES_PATH}([0-9a-f]{64})/`)

/** A link that was cut off inside a `%` escape is one more unknown address. Next would answer it with a bare 500. */
function withWholeEscapes(url: string): string {
  return url.replace(/^[^?]*/, (path) => {
    try {
      decodeURIComponent(path)
      return path
    } catch {
      return path.replaceAll('%', '~')
    }
  })
}

/** What every request passes before a page or a route sees it. False when it has been answered here. */
export function passGate(request: IncomingMessage, response: ServerResponse, settings: Settings): boolean {
  response.setHeader('x-content-type-options', 'nosniff')
  response.setHeader('x-frame-options', 'SAMEORIGIN')
  response.setHeader('referrer-policy', 'same-origin')
  // A proxy may not pass on the host that the browser asked for.
  const hosts = [request.headers.host, ...(settings.PUBLIC_URL ? [new URL(settings.PUBLIC_URL).host] : [])]
  const contentHash = (request.headers[SANDBOXED_HEADER] = PACKAGE_FILE.exec(request.url ?? '')?.[1] ?? '')
  response.setHeader(
    'content-security-policy',
    contentHash
      ? framePolicy(hosts, contentHash)
      : contentPolicy(hosts, process.env.NODE_ENV === 'development'),
  )
  request.url &&= withWholeEscapes(request.url)
  request.headers[ADDRESS_HEADER] = addressOf(request, settings)
  if (request.method === 'GET' || request.method === 'HEAD' || isFromOwnSite(request, settings)) return true
  response
    .writeHead(REFUSAL_STATUS[OTHER_SITE.code], { 'content-type': 'application/json' })
    .end(JSON.stringify(OTHER_SITE))
  return false
}
