/**
 * Keeps every page from asking another origin for anything. Inline scripts and styles stay allowed, because a
 * page that is kept for playing offline cannot carry a fresh nonce.
 */
export function contentPolicy(host: string | undefined, isDevelopment: boolean): string {
  // Safari before 15.4 does not count a page's own sockets as 'self'.
  const sockets = host && /^[\w.-]+(:\d+)?$/.test(host) ? ` ws://${host} wss://${host}` : ''
  return [
    "default-src 'self'",
    `script-src 'self' 'unsafe-inline'${isDevelopment ? " 'unsafe-eval'" : ''}`,
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    `connect-src 'self' data: blob:${sockets}`,
    "worker-src 'self' blob:",
    "frame-src 'self' blob:",
    "base-uri 'self'",
  ].join('; ')
}
