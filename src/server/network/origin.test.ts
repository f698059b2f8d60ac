import type { IncomingMessage } from 'node:http'
import { expect, test } from 'vitest'
import { readSettings } from '../settings'
import { addressOf } from './origin'

test.each([
  ['127.0.0.1', '', '10.0.0.7'],
  ['172.18.0.2', '', '172.18.0.2'],
  ['172.18.0.2', 'true', '10.0.0.7'],
])('a request forwarded by %s, with TRUST_PROXY "%s", is from %s', (remoteAddress, TRUST_PROXY, address) => {
  const request = { socket: { remoteAddress }, headers: { 'x-forwarded-for': '10.9.9.9, 10.0.0.7' } }
  expect(addressOf(request as unknown as IncomingMessage, readSettings({ TRUST_PROXY }))).toBe(address)
})
