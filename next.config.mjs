import { hostname, networkInterfaces } from 'node:os'
import { dirname } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = dirname(fileURLToPath(import.meta.url))
const ownAddresses = Object.values(networkInterfaces())
  .flat()
  .map(({ address }) => address)

/** @type {import('next').NextConfig} */
const config = {
  agentRules: false,
  poweredByHeader: false,
  devIndicators: false,
  outputFileTracingRoot: root,
  turbopack: { root },
  // `npm run check` checks types; doing it again would double the first start.
  typescript: { ignoreBuildErrors: true },
  // Without these, a page opened from another device in development never hydrates.
  allowedDevOrigins: [...ownAddresses, hostname(), '*.local', '*.test'],
  experimental: { agentUpgrade: false },
  headers: async () => [
    { source: '/pictures/:name', headers: [{ key: 'Cache-Control', value: 'public, max-age=604800' }] },
  ],
}

export default config
