import type { NetworkInterfaceInfo } from 'node:os'
import { expect, test } from 'vitest'
import { lanAddresses, publicOrigin } from './network/public-address'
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
  expect(lanAddresses(interfaces)[0]).toBe('192.0.2.20')
})

test.each([
  ["a Mac's hotspot beats a self-assigned address", { en0: '169.254.8.8', bridge100: '192.168.2.1' }],
  ["the Wi-Fi beats VirtualBox's network", { 'Ethernet 2': '192.168.56.1', 'Wi-Fi': '192.168.1.23' }],
  ["the Wi-Fi beats a virtual machine's bridge", { bridge100: '192.168.64.1', en0: '10.0.4.7' }],
  [
    "Windows' hotspot beats WSL",
    { 'vEthernet (WSL)': '172.22.16.1', 'Local Area Connection* 2': '192.168.137.1' },
  ],
])('%s, which is still listed', (_, named) => {
  const interfaces = Object.entries(named).map(([name, address]) => [name, [{ address, family: 'IPv4' }]])
  expect(lanAddresses(Object.fromEntries(interfaces))).toEqual(Object.values(named).reverse())
})
