import { FILES_PATH } from '@/lib/packages/release'

/** Set by the gate, to the content hash that `framePolicy` was given. */
export const SANDBOXED_HEADER = 'x-abacade-sandboxed'

const isNameable = (host: string | undefined): host is string => /^[\w.-]+(:\d+)?$/.test(host ?? '')

/** A policy cannot name an IPv6 address, so there it allows the whole arcade. */
function under(hosts: (string | undefined)[], path: string): string {
  if (!hosts.every(isNameable)) return "'self'"
  return hosts.map((host) => `http://${host}${path} https://${host}${path}`).join(' ')
}

/** For a package's files: even opened by itself, one has no origin, and can load only its fellows and the arcade's pictures. */
export function framePolicy(hosts: (string | undefined)[], contentHash: string): string {
  const own = under(hosts, `${FILES_PATH}${contentHash}/`)
  return [
    'sandbox allow-scripts',
    "default-src 'none'",
    `script-src ${own}`,
    `style-src ${own} 'unsafe-inline'`,
    `img-src ${own} ${under(hosts, '/pictures/')} data: blob:`,
    `media-src ${own} data: blob:`,
    `font-src ${own} data:`,
    `connect-src ${own}`,
    "form-action 'none'",
    "base-uri 'none'",
  ].join('; ')
}

/**
 * Keeps every page from asking another origin for anything. Inline scripts and styles stay allowed, because a
 * page that is kept for playing offline cannot carry a fresh nonce.
 */
export function contentPolicy(hosts: (string | undefined)[], isDevelopment: boolean): string {
  const [host] = hosts
  // Safari before 15.4 does not count a page's own sockets as 'self'.
  const sockets = isNameable(host) ? ` ws://${host} wss://${host}` : ''
  return [
    "default-src 'self'",
    `script-src 'self' 'unsafe-inline' 'wasm-unsafe-eval'${isDevelopment ? " 'unsafe-eval'" : ''}`,
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    `connect-src 'self' data: blob:${sockets}`,
    "worker-src 'self' blob:",
    // A sandboxed frame can still navigate itself. The workbench's frames are pages.
    `frame-src ${isDevelopment ? "'self'" : under(hosts, FILES_PATH)}`,
    "base-uri 'self'",
  ].join('; ')
}
