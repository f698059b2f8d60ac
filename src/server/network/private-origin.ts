import { BlockList, isIP } from 'node:net'

const PRIVATE = new BlockList()
for (const range of [
  '10.0.0.0/8',
  '172.16.0.0/12',
  '192.168.0.0/16',
  '100.64.0.0/10',
  '169.254.0.0/16',
  '127.0.0.0/8',
  'fc00::/7',
  'fe80::/10',
  '::1/128',
]) {
  const [address = '', bits] = range.split('/')
  PRIVATE.addSubnet(address, Number(bits), isIP(address) === 6 ? 'ipv6' : 'ipv4')
}

/** Whether an address can only be opened from the network that the arcade is on. */
export function isPrivateOrigin(origin: string): boolean {
  const host = new URL(origin).hostname.replace(/^\[|\]$/g, '')
  const version = isIP(host)
  if (version === 0) return /^[^.]+$|\.(local|lan|internal|localhost|home\.arpa)$/.test(host)
  return PRIVATE.check(host, version === 6 ? 'ipv6' : 'ipv4')
}
