import { createSocket } from 'node:dgram'
import { Resolver } from 'node:dns/promises'
import { EventEmitter, once } from 'node:events'
import multicastDns from 'multicast-dns'
import { expect, onTestFinished, test, vi } from 'vitest'
import { Upkeep } from '../owner/upkeep'
import { readSettings } from '../settings'
import { testArcade } from '../testing/test-arcade'
import { LocalName, type Network } from './local-name'

const card = (cidr: string) =>
  [{ address: cidr.split('/')[0], cidr, family: 'IPv4', internal: false, mac: '' }] as never

/** No packet leaves it. */
function pretendNetwork() {
  const socket = Object.assign(new EventEmitter(), { respond: vi.fn(), destroy: vi.fn() })
  const cards = { eth0: card('192.0.2.5/24'), wlan0: card('198.51.100.7/24') }
  const network: Network = { openSocket: vi.fn(async () => socket as never), interfaces: () => cards }
  function ask(name: string, address: string, port = 5353) {
    socket.respond.mockClear()
    socket.emit('query', { id: 1, questions: [{ name, type: 'A' }] }, { address, port })
    return socket.respond.mock.lastCall?.[0].answers[0].data
  }
  return { socket, cards, network, ask }
}

test.each([
  [{}, 'http://given.local:3000'],
  [{ HOST: '0.0.0.0' }, 'http://given.local:3000'],
  [{ LOCAL_NAME: 'Oak-School.local' }, 'http://oak-school.local:3000'],
  [{ LOCAL_NAME: 'oak', PUBLIC_URL: 'http://oak.local:3000' }, 'http://oak.local:3000'],
  [{ LOCAL_NAME: 'off' }, null],
  [{ HOST: '127.0.0.1', LOCAL_NAME: 'oak' }, null],
  [{ PUBLIC_URL: 'https://arcade.example.org' }, null],
])('with the settings %j the name is %s', async (env, origin) => {
  const { network } = pretendNetwork()
  const name = new LocalName(readSettings(env), 3000, network)
  await name.answerTo('given')
  expect(name.origin).toBe(origin)
  expect(network.openSocket).toHaveBeenCalledTimes(origin ? 1 : 0)
})

test("it answers for its own name alone, with today's address on the asker's network", async () => {
  const { socket, cards, network, ask } = pretendNetwork()
  const name = new LocalName(readSettings({}), 3000, network)
  await name.answerTo('oak')
  expect([ask('OAK.local', '192.0.2.9'), ask('oak.local', '198.51.100.9')]).toEqual([
    '192.0.2.5',
    '198.51.100.7',
  ])
  for (const unanswered of [
    ask('elm.local', '192.0.2.9'),
    ask('oak.local', '203.0.113.9'),
    ask('oak.local', '192.0.2.9', 0),
  ])
    expect(unanswered).toBeUndefined()
  cards.eth0 = card('192.0.2.77/24')
  expect(ask('oak.local', '192.0.2.9')).toBe('192.0.2.77')
  socket.emit('error', Object.assign(new Error(), { code: 'EADDRINUSE' }))
  expect([name.origin, name.failure]).toEqual([null, 'EADDRINUSE'])
})

test('a real resolver understands its answer, over loopback', async () => {
  const socket = createSocket('udp4').bind(0, '127.0.0.1')
  await once(socket, 'listening')
  const { port } = socket.address()
  const name = new LocalName(readSettings({}), 3000, {
    openSocket: async () => multicastDns({ socket, port, ip: '127.0.0.1', multicast: false, bind: false }),
    interfaces: () => ({ eth0: card('127.0.0.5/8') }),
  })
  onTestFinished(() => name.answerTo(null))
  await name.answerTo('oak')
  const resolver = new Resolver()
  resolver.setServers([`127.0.0.1:${port}`])
  expect(await resolver.resolve4('oak.local')).toEqual(['127.0.0.5'])
})

test('an arcade keeps its name from one start to the next, and its owner can switch it off', async () => {
  const { services } = await testArcade()
  async function start() {
    const { network, socket } = pretendNetwork()
    const localName = new LocalName(readSettings({}), 3000, network)
    const upkeep = new Upkeep({ ...services, localName })
    await upkeep.announce()
    return { localName, upkeep, socket }
  }
  const [first, { localName, upkeep, socket }] = [await start(), await start()]
  expect(localName.origin).toMatch(/^http:\/\/abacade-[a-z]+\d\d\.local:3000$/)
  expect(localName.origin).toBe(first.localName.origin)
  await services.rules.change({ announcesName: false })
  await upkeep.announce()
  expect([localName.origin, socket.destroy.mock.calls.length]).toEqual([null, 1])
})
