import type { NetworkInterfaceInfo } from 'node:os'
import { expect, test } from 'vitest'
import { lanAddress, publicOrigin } from './http/public-address'
import { readSettings } from './settings'

test('no setting is required, and an empty one counts as unset', () => {
  expect(readSettings({ PORT: '', PUBLIC_URL: '' })).toMatchObject({
    PORT: 3000,
    DATA_DIR: expect.stringContaining('.abacade'),
  })
})

test.each([
  ['PORT', 'abc'],
  ['PORT', '70000'],
  ['PORT', '-1'],
  ['HOST', 'two words'],
  ['PUBLIC_URL', 'arcade.example.org'],
  ['PUBLIC_URL', 'ftp://arcade.example.org'],
  ['PUBLIC_URL', 'https://example.org/arcade'],
  ['AUTH_SECRET', 'short'],
  ['DATABASE_URL', 'mysql://localhost/arcade'],
  ['REDIS_URL', 'nonsense'],
])('%s=%s is refused by name', (name, value) => {
  expect(() => readSettings({ [name]: value })).toThrow(new RegExp(`^The setting ${name} should be .+\\.$`))
})

test.each([
  [{ PUBLIC_URL: 'https://arcade.example.org/' }, 'localhost:3000', 'https://arcade.example.org'],
  [{}, 'classroom.local:3000', 'http://classroom.local:3000'],
  [{ HOST: '192.0.2.7' }, 'localhost:3000', 'http://192.0.2.7:3000'],
  [{ HOST: '192.0.2.7' }, '[::1]:3000', 'http://192.0.2.7:3000'],
])('with %j, a page opened at %s invites others to %s', (env, host, origin) => {
  expect(publicOrigin(readSettings(env), 3000, host)).toBe(origin)
})

test("the LAN address is not a container's, a VPN's or a self-assigned one", () => {
  const v4 = (address: string, internal = false) => [
    { address, family: 'IPv4', internal } as NetworkInterfaceInfo,
  ]
  const interfaces = {
    lo: v4('127.0.0.1', true),
    docker0: v4('192.0.2.1'),
    eth0: v4('169.254.3.3'),
    wlan0: v4('192.0.2.20'),
  }
  expect(lanAddress(interfaces)).toBe('192.0.2.20')
})
