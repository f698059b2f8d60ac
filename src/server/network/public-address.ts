import { hostname, networkInterfaces, type NetworkInterfaceInfo } from 'node:os'
import type { Settings } from '../settings'
import { isLoopback } from './origin'

export type Interfaces = NodeJS.Dict<NetworkInterfaceInfo[]>

const VIRTUAL = /^(docker|br-|veth|virbr|vmnet|vbox|tun|utun|tap|wg|tailscale|zt)|virtual|vmware|wsl|vpn/i
/** Windows calls the adapters of VirtualBox and VMware plain "Ethernet 2", so they are known by these. */
const VIRTUAL_MAC = /^(0a:00:27|00:50:56:c0)/i

/** How unlikely it is that other devices can reach an address. */
function doubtOf(name: string, { address, mac }: NetworkInterfaceInfo): number {
  if (VIRTUAL.test(name) || VIRTUAL_MAC.test(mac) || address === '192.168.56.1') return 3
  // It gave itself this one, for want of a network.
  if (address.startsWith('169.254.')) return 2
  // The computer is a network's router: a hotspot, or perhaps a virtual machine's.
  return Number(name.startsWith('bridge') || address.endsWith('.1'))
}

/** This computer's addresses, those on the home or school network first. */
export function lanAddresses(interfaces: Interfaces = networkInterfaces()): string[] {
  return Object.entries(interfaces)
    .flatMap(([name, addresses = []]) =>
      addresses
        .filter(({ family, internal }) => family === 'IPv4' && !internal)
        .map((info) => ({ address: info.address, doubt: doubtOf(name, info) })),
    )
    .sort((a, b) => a.doubt - b.doubt)
    .map(({ address }) => address)
}

/** An origin that other devices can open: the set one, else the one that this device used, else the LAN's. */
export function publicOrigin(
  { PUBLIC_URL, HOST }: Settings,
  port: number,
  hostHeader?: string | null,
): string {
  if (PUBLIC_URL) return PUBLIC_URL
  const asked = hostHeader && URL.canParse(`http://${hostHeader}`) ? new URL(`http://${hostHeader}`) : null
  if (asked && !isLoopback(asked.hostname)) return asked.origin
  const host = HOST && !isLoopback(HOST) ? HOST : (lanAddresses()[0] ?? hostname())
  return `http://${host.includes(':') ? `[${host}]` : host}:${port}`
}

export const listensOnAll = ({ HOST }: Settings): boolean =>
  HOST === undefined || ['0.0.0.0', '::'].includes(HOST)

/** Only this computer can open the arcade. */
export const isShutIn = (settings: Settings): boolean =>
  !listensOnAll(settings) && isLoopback(settings.HOST ?? '') && !settings.PUBLIC_URL

/** Every origin that is worth trying, the likeliest first. */
export function allOrigins(settings: Settings, port: number, hostHeader?: string | null): string[] {
  const others = listensOnAll(settings) && !settings.PUBLIC_URL ? lanAddresses() : []
  return [
    ...new Set([
      publicOrigin(settings, port, hostHeader),
      ...others.map((other) => `http://${other}:${port}`),
    ]),
  ]
}
