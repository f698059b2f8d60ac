import { hostname, networkInterfaces } from 'node:os'
import { dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import { PHASE_DEVELOPMENT_SERVER } from 'next/constants.js'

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

/** A `page.dev.tsx`, such as the workbench, is a page in development alone. A build never sees it. */
export default function configFor(phase) {
  return phase === PHASE_DEVELOPMENT_SERVER ? { ...config, pageExtensions: ['dev.tsx', 'tsx', 'ts'] } : config
}
