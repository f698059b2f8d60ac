// Packages and the catalogue at their limits.
import { randomBytes } from 'node:crypto'
import { PACKAGE_LIMITS } from '@/lib/packages/limits'
import { writeArchive } from '@/server/packages/archive'
import { CODE, tinyModule } from '@/server/packages/testing/tiny-module'
import { owner } from './office.mjs'
import { guest, once } from './scenes.mjs'
import { call } from './wire.mjs'

const ABOUT = {
  version: '1.0.0',
  displayName: 'Big',
  description: 'Big.',
  author: { name: 'A' },
  license: 'MIT',
}

/** As much as can be packed, and as much again as can be unpacked, around a module that never stops. */
async function largest(name) {
  const manifest = {
    name,
    ...ABOUT,
    category: 'other',
    minPlayers: 2,
    maxPlayers: 2,
    sdk: '*',
    files: { rules: 'rules.wasm' },
  }
  const files = [
    ['abacade.json', Buffer.from(JSON.stringify(manifest))],
    ['rules.wasm', tinyModule({ apply: CODE.loops })],
    ['noise.png', randomBytes(0.99 * PACKAGE_LIMITS.packedBytes)],
    ...[1, 2, 3].map((at) => [`${at}.png`, Buffer.alloc(PACKAGE_LIMITS.fileBytes)]),
  ]
  return { ...(await owner()), name, body: writeArchive(new Map(files)) }
}

export function packageCases({ route, sending }) {
  const uploaded = once(async () => {
    const sent = await largest('stored')
    await call('POST /api/packages', sent)
    const { packages } = await call('GET /api/packages', { as: sent.as })
    return {
      as: sent.as,
      name: 'stored',
      hash: packages.find(({ name }) => name === 'stored').versions[0].contentHash,
      path: '1.png',
    }
  })
  const player = async () => ({ as: await guest(), game: 'matching' })
  return [
    route('POST /api/packages', 'the largest archive', 1, () => largest('largest')),
    route('GET /api/packages', 'asks', 20, uploaded),
    route('GET /api/package-files/[hash]/[...path]', 'the largest file', 10, uploaded),
    route(
      'POST /api/packages/[name]',
      'gates on a module that loops',
      1,
      uploaded,
      sending({ act: 'check', version: '1.0.0' }),
    ),
    route('GET /api/sandbox', 'asks', 30, player),
    route('GET /api/catalogue', 'asks', 100, player),
    route('GET /api/catalogue/[game]', 'asks', 100, player),
    route(
      'PUT /api/catalogue/[game]',
      'stars for a game not played',
      100,
      player,
      sending({ stars: 5 }),
      'not-allowed',
    ),
  ]
}
