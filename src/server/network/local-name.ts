import { randomInt } from 'node:crypto'
import type { RemoteInfo } from 'node:dgram'
import { BlockList } from 'node:net'
import { networkInterfaces } from 'node:os'
import type { MulticastDNS, QueryPacket, ResponseOutgoingPacket } from 'multicast-dns'
import { FIT_CODE_WORDS } from '../rude-words'
import { Serial } from '../serial'
import type { Settings } from '../settings'
import { isLoopback } from './origin'
import { lanAddresses, listensOnAll, type Interfaces } from './public-address'

type Answers = ResponseOutgoingPacket['answers']

const MDNS_PORT = 5353
/** Short, so that devices soon follow a change of address. */
const CACHE_SECONDS = 60
/** The most that RFC 6762 allows for a resolver that does not listen for changes. */
const ONE_SHOT_CACHE_SECONDS = 10

/** Two teachers' laptops on one network must not have the same. */
export function drawLocalName(): string {
  return `abacade-${FIT_CODE_WORDS[randomInt(FIT_CODE_WORDS.length)]?.toLowerCase()}${randomInt(10, 100)}`
}

/** The computer's network, which tests replace. */
export interface Network {
  openSocket(): Promise<MulticastDNS>
  interfaces(): Interfaces
}

const OWN_NETWORK: Network = {
  openSocket: async () => (await import('multicast-dns')).default(),
  interfaces: networkInterfaces,
}

function isOnSubnet(asker: string, cidr: string): boolean {
  const [address = '', prefix] = cidr.split('/')
  const subnet = new BlockList()
  subnet.addSubnet(address, Number(prefix))
  return subnet.check(asker)
}

/** Answers multicast DNS for one `.local` name, with whatever address the computer has when it is asked. */
export class LocalName {
  /** Why the name cannot be announced, such as that another program has the port to itself. */
  failure: string | null = null
  readonly #settings: Settings
  readonly #port: number
  readonly #network: Network
  readonly #serial = new Serial()
  #current: { host: string; socket: MulticastDNS } | null = null

  constructor(settings: Settings, port: number, network = OWN_NETWORK) {
    this.#settings = settings
    this.#port = port
    this.#network = network
  }

  /** An arcade with an address of its own, several servers, or no way in from the network has no use for a name. */
  get isPossible(): boolean {
    const { LOCAL_NAME, HOST = '', PUBLIC_URL, REDIS_URL } = this.#settings
    if (LOCAL_NAME === 'off' || (!listensOnAll(this.#settings) && isLoopback(HOST))) return false
    return LOCAL_NAME !== undefined || !(PUBLIC_URL || REDIS_URL)
  }

  get origin(): string | null {
    return this.#current && !this.failure
      ? new URL(`http://${this.#current.host}:${this.#port}`).origin
      : null
  }

  /** Null stops it. The setting's name comes before the one that is given. */
  answerTo(name: string | null): Promise<void> {
    const host = name !== null && this.isPossible ? `${this.#settings.LOCAL_NAME ?? name}.local` : undefined
    return this.#serial.take(async () => {
      if (host === this.#current?.host && !this.failure) return
      this.#current?.socket.destroy()
      this.#current = this.failure = null
      if (!host) return
      const socket = await this.#network.openSocket()
      this.#current = { host, socket }
      socket.on('error', (error: NodeJS.ErrnoException) => (this.failure = error.code ?? error.message))
      socket.on('query', (query, asker) => this.#reply(socket, host, query, asker))
    })
  }

  /** The address on the asker's own network. Whoever is on none of the computer's gets no answer. */
  #addressFor(asker: string): string | undefined {
    const interfaces = this.#network.interfaces()
    const infos = Object.values(interfaces).flatMap((each = []) => each)
    return lanAddresses(interfaces)
      .filter((address) => listensOnAll(this.#settings) || address === this.#settings.HOST)
      .find((address) =>
        infos.some((info) => info.address === address && info.cidr && isOnSubnet(asker, info.cidr)),
      )
  }

  #reply(socket: MulticastDNS, name: string, { id, questions }: QueryPacket, asker: RemoteInfo): void {
    const asked = questions.filter((question) => question.name.toLowerCase() === name)
    // Nothing can be sent to port 0, and trying throws.
    const address = asked.length > 0 && asker.port > 0 && this.#addressFor(asker.address)
    if (!address) return
    const isOneShot = asker.port !== MDNS_PORT
    const record = { name, ttl: isOneShot ? ONE_SHOT_CACHE_SECONDS : CACHE_SECONDS, flush: !isOneShot }
    const answers: Answers = [{ ...record, type: 'A', data: address }]
    // Without word that there is no IPv6 address, Apple's devices wait five seconds for one.
    const additionals: Answers = [{ ...record, type: 'NSEC', data: { nextDomain: name, rrtypes: ['A'] } }]
    if (isOneShot) socket.respond({ id, questions: asked, answers, additionals }, asker)
    else socket.respond({ answers, additionals })
  }
}
