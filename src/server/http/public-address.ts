import { hostname, networkInterfaces, type NetworkInterfaceInfo } from 'node:os'
import type { Settings } from '../settings'
import { isLoopback } from './origin'

type Interfaces = NodeJS.Dict<NetworkInterfaceInfo[]>

const VIRTUAL = /^(docker|br-|bridge|veth|virbr|vmnet|vbox|tun|utun|tap|wg|tailscale|zt)|virtual|vmware|wsl/i

/** This computer's address on the home or school network, passing over those of containers and VPNs. */
export function lanAddress(interfaces: Interfaces = networkInterfaces()): string | undefined {
  const candidates = Object.entries(interfaces).flatMap(([name, addresses = []]) =>
    addresses
      .filter(({ family, internal }) => family === 'IPv4' && !internal)
      .map(({ address }) => ({
        address,
        doubt: 2 * Number(VIRTUAL.test(name)) + Number(address.startsWith('169.254.')),
      })),
  )
  return candidates.sort((a, b) => a.doubt - b.doubt)[0]?.address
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
  const host = HOST && !isLoopback(HOST) ? HOST : (lanAddress() ?? hostname())
  return `http://${host.includes(':') ? `[${host}]` : host}:${port}`
}
