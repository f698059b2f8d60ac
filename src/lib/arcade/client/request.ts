import { phrase } from '@/lib/language/phrase'
import { isRefusal, refusal, RefusalError, type Refusal } from '../protocol/refusal'

export const OFFLINE = refusal(
  'offline',
  phrase('The arcade is not answering. Check the Wi-Fi and try again.'),
)

export interface RequestOptions {
  method?: 'GET' | 'POST' | 'PATCH' | 'PUT' | 'DELETE'
  /** Sent as JSON, unless it is a `Blob`. */
  body?: unknown
  /** Outside a browser, the identity has to be carried by hand. */
  cookie?: string
  onResponse?(response: Response): void
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** For an answer that no route wrote: it is the web server's, a proxy's or the network's. */
function explainStatus(status: number, method: string): Refusal {
  if (status < 300 || status === 511)
    return refusal(
      'offline',
      phrase('Another page answered in place of the arcade. This network may want you to sign in.'),
    )
  if (status === 405)
    return refusal('not-found', phrase('That route of the arcade does not take {method}.', { method }))
  if (status === 413)
    return refusal('too-large', phrase('That is too large for the server in front of the arcade.'))
  if (status === 429)
    return refusal('too-fast', phrase('The server in front of the arcade is busy. Try again soon.'))
  if (status >= 502)
    return refusal(
      'offline',
      phrase('The arcade is stopped or restarting (error {status}). Try again soon.', { status }),
    )
  return refusal(
    'server-error',
    phrase("The arcade's address gave error {status}. Tell whoever runs the arcade.", { status }),
  )
}

/** Calls one of the arcade's routes. A no, or no answer, rejects with a `RefusalError`. */
export async function request<Reply>(url: string, options: RequestOptions = {}): Promise<Reply> {
  const { body, cookie, method = body === undefined ? 'GET' : 'POST' } = options
  const isFile = body instanceof Blob
  const headers = {
    ...(body !== undefined && !isFile && { 'content-type': 'application/json' }),
    ...(cookie && { cookie }),
  }
  const response = await fetch(url, { method, headers, body: isFile ? body : JSON.stringify(body) }).catch(
    () => null,
  )
  const text = await response?.text().catch(() => undefined)
  if (!response || text === undefined) throw new RefusalError(OFFLINE)
  const reply = parseJson(text)
  if (!response.ok && isRefusal(reply)) throw new RefusalError(reply)
  if (!response.ok || reply === undefined) throw new RefusalError(explainStatus(response.status, method))
  options.onResponse?.(response)
  // The routes are this package's own, so their replies have the shapes that it declares.
  return reply as Reply
}
