import { isRefusal, refusal, RefusalError } from '../protocol/refusal'

export const OFFLINE = refusal('offline', 'The arcade is not answering. Check the Wi-Fi and try again.')

export interface RequestOptions {
  method?: 'GET' | 'POST' | 'PATCH' | 'PUT' | 'DELETE'
  /** Sent as JSON, unless it is a `Blob`. */
  body?: unknown
  /** Outside a browser, the identity has to be carried by hand. */
  cookie?: string
  onResponse?(response: Response): void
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
  const reply: unknown = await response?.json().catch(() => undefined)
  if (!response || reply === undefined) throw new RefusalError(OFFLINE)
  if (!response.ok) throw new RefusalError(isRefusal(reply) ? reply : OFFLINE)
  options.onResponse?.(response)
  // The routes are this package's own, so their replies have the shapes that it declares.
  return reply as Reply
}
