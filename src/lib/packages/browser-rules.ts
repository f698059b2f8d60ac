import { OFFLINE } from '@/lib/arcade/client/request'
import type { GameRules } from '@/lib/arcade/game/manifest'
import { RefusalError } from '@/lib/arcade/protocol/refusal'
import { installedGame } from './installed-game'
import { isModule } from './manifest'
import { fileAddress, RELEASE_FILE, type Release } from './release'
import { moduleSandbox } from './sandbox/module-sandbox'
import { compileQuickJs, scriptSandbox } from './sandbox/script-sandbox'

const ENGINE = '/api/sandbox'

const fetched = new Map<string, Uint8Array<ArrayBuffer>>()
let engine: WebAssembly.Module | undefined

async function prefetch(address: string): Promise<void> {
  if (fetched.has(address)) return
  const response = await fetch(address)
  if (!response.ok) throw new RefusalError(OFFLINE)
  fetched.set(address, new Uint8Array(await response.arrayBuffer()))
}

/** Only in the middle of a log does it turn out that an earlier version is needed, and rules cannot wait. */
function fetchNow(address: string): Uint8Array<ArrayBuffer> | undefined {
  if (fetched.has(address)) return fetched.get(address)
  const request = new XMLHttpRequest()
  request.open('GET', address, false)
  request.overrideMimeType('text/plain; charset=x-user-defined')
  request.send()
  if (request.status === 200)
    fetched.set(
      address,
      Uint8Array.from(request.responseText, (byte) => byte.charCodeAt(0)),
    )
  return fetched.get(address)
}

function bytesAt(address: string): Uint8Array<ArrayBuffer> {
  const bytes = fetchNow(address)
  if (!bytes) throw new RefusalError(OFFLINE)
  return bytes
}

const rulesAddress = ({ contentHash, manifest }: Release): string =>
  fileAddress(contentHash, manifest.files.rules)

/** A package's rules for hot-seat play and replays. They run in the same sandbox as on a server. */
export async function browserRules(current: Release): Promise<GameRules> {
  await Promise.all([prefetch(rulesAddress(current)), isModule(current.manifest) || prefetch(ENGINE)])
  return installedGame({
    current: () => current,
    find(contentHash) {
      if (contentHash === current.contentHash) return current
      const json = fetchNow(fileAddress(contentHash, RELEASE_FILE))
      const release: Release | undefined = json && JSON.parse(new TextDecoder().decode(json))
      return release?.manifest.name === current.manifest.name ? release : undefined
    },
    open(release) {
      const getRules = (): Uint8Array<ArrayBuffer> => bytesAt(rulesAddress(release))
      if (isModule(release.manifest)) return moduleSandbox(getRules)
      return scriptSandbox(
        () => (engine ??= compileQuickJs(bytesAt(ENGINE))),
        () => new TextDecoder().decode(getRules()),
      )
    },
  })
}
