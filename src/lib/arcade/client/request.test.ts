import { afterEach, expect, test, vi } from 'vitest'
import { OFFLINE, request } from './request'

afterEach(() => vi.unstubAllGlobals())

test.each([
  [200, '<html>Sign in</html>', 'offline', 'Another page answered'],
  [403, '{"error":"blocked"}', 'server-error', 'error 403'],
  [404, '<html>', 'server-error', 'error 404'],
  [405, '', 'not-found', 'does not take PUT'],
  [413, '<html>', 'too-large', 'too large'],
  [429, '<html>', 'too-fast', 'busy'],
  [500, 'Internal Server Error', 'server-error', 'error 500'],
  [502, '<html>Bad Gateway</html>', 'offline', 'stopped or restarting (error 502)'],
  [409, '{"ok":false,"code":"taken","message":"Taken."}', 'taken', 'Taken.'],
])('status %i with %j is %s, and says why', async (status, body, code, words) => {
  vi.stubGlobal('fetch', async () => new Response(body, { status }))
  await expect(request('/api/x', { method: 'PUT' })).rejects.toMatchObject({
    code,
    message: expect.stringContaining(words),
  })
})

test.each([
  ['no answer', () => Promise.reject(new TypeError('Failed to fetch'))],
  [
    'an answer that is cut off',
    async () => new Response(new ReadableStream({ start: (body) => body.error() })),
  ],
])('%s blames the Wi-Fi', async (_, answer) => {
  vi.stubGlobal('fetch', answer)
  await expect(request('/api/x')).rejects.toMatchObject({ message: OFFLINE.message })
})
