import { createHash } from 'node:crypto'
import semver from 'semver'
import { Caller } from '@/lib/packages/caller'
import { explainIssue } from '@/lib/packages/checked'
import { GateFailure } from '@/lib/packages/gates'
import { PACKAGE_LIMITS } from '@/lib/packages/limits'
import { isModule, packageManifestSchema, type PackageManifest } from '@/lib/packages/manifest'
import { NO_AUTHOR, type Release } from '@/lib/packages/release'
import { VERSION } from '../package-info'
import { readArchive, type Files } from './archive'
import { typeOf } from './file-types'
import { compileLanguages } from './languages'
import { openSandbox } from './sandboxes'
import { textOf } from './text'

export const MANIFEST_FILE = 'abacade.json'
const MANIFEST_BYTES = 20_000

/** What flags or the upload form say of a lone module. An archive takes only `name` from here. */
export type Details = Partial<
  Record<'name' | 'version' | 'displayName' | 'description' | 'author' | 'license' | 'category', string>
>

export interface Inspected {
  release: Release
  files: Files
}

const wrong = (message: string): GateFailure => new GateFailure('interface', message)

export const titleOf = (name: string): string =>
  name.replaceAll('-', ' ').replace(/\b[a-z]/g, (letter) => letter.toUpperCase())

function manifestFrom(given: unknown, where: string): PackageManifest {
  const { data: manifest, error } = packageManifestSchema.safeParse(given)
  if (error) throw wrong(`${where} is not right (${explainIssue(error)}).`)
  const { version, sdk, minPlayers, maxPlayers, files } = manifest
  if (!/^\d/.test(version) || !semver.valid(version))
    throw wrong(`The version "${version}" is not like 1.0.0.`)
  if (!semver.validRange(sdk)) throw wrong(`The sdk "${sdk}" is not a range like >=${VERSION}.`)
  if (!semver.satisfies(VERSION, sdk, { includePrerelease: true }))
    throw wrong(`This game needs Abacade ${sdk}, and this is ${VERSION}.`)
  if (isModule(manifest) && (minPlayers !== 2 || maxPlayers !== 2))
    throw wrong('A module is for two players: minPlayers and maxPlayers must be 2.')
  if (!isModule(manifest) && !files.screen) throw wrong('A script needs a screen: name it in files.screen.')
  return manifest
}

export function readManifest(file: Buffer | undefined, name?: string): PackageManifest {
  if (!file) throw wrong(`There is no ${MANIFEST_FILE}.`)
  if (file.length > MANIFEST_BYTES)
    throw wrong(`${MANIFEST_FILE} is larger than ${MANIFEST_BYTES / 1000} kB.`)
  const text = textOf(MANIFEST_FILE, file)
  let given: unknown
  try {
    given = JSON.parse(text)
  } catch (fault) {
    throw wrong(`${MANIFEST_FILE} is not JSON (${String(Object(fault).message).replace(/\p{Cc}+/gu, ' ')}).`)
  }
  return manifestFrom(name ? { ...Object(given), name } : given, MANIFEST_FILE)
}

function loneManifest({ author, ...details }: Details): PackageManifest {
  const displayName = details.displayName || titleOf(details.name ?? '')
  const usual = {
    version: '1.0.0',
    displayName,
    description: displayName,
    license: 'NOASSERTION',
    category: 'other',
  }
  const given = Object.fromEntries(Object.entries(details).filter(([, value]) => value))
  const fixed = { minPlayers: 2, maxPlayers: 2, sdk: '*', files: { rules: 'rules.wasm' } }
  return manifestFrom(
    { ...usual, ...given, author: { name: author || NO_AUTHOR }, ...fixed },
    'What was said of the module',
  )
}

function checkFiles({ files: named }: PackageManifest, files: Files): void {
  const wanted = { rules: /javascript|wasm/, screen: /javascript/, styles: /css/, cover: /^image/ }
  for (const [part, type] of Object.entries(wanted)) {
    const path: string | undefined = Reflect.get(named, part)
    if (path === undefined) continue
    if (!files.has(path)) throw wrong(`files.${part} is "${path}", and there is no such file.`)
    if (!/^[\w./-]+$/.test(path) || !type.test(typeOf(path)))
      throw wrong(`files.${part} cannot be a file like "${path}".`)
  }
  const limits = { [named.rules]: PACKAGE_LIMITS.rulesBytes, 'README.md': PACKAGE_LIMITS.readmeBytes }
  for (const [path, most] of Object.entries(limits))
    if ((files.get(path)?.length ?? 0) > most)
      throw new GateFailure('security', `${path} is larger than ${most / 1000} kB.`)
}

/** Of the files, and not of the archive, so that packing them again gives the same. */
function contentHashOf(files: Files): string {
  const hash = createHash('sha256')
  for (const [path, file] of [...files].sort(([a], [b]) => (a < b ? -1 : 1)))
    hash.update(`${path}\0${file.length}\0`).update(file)
  return hash.digest('hex')
}

/** Opens an archive or a lone module, and loads its rules in the sandbox. It throws what `failedReport` explains. */
export function inspect(bytes: Buffer, details: Details = {}): Inspected {
  const isLone = bytes.subarray(0, 4).toString('latin1') === '\0asm'
  const files: Files = isLone ? new Map([['rules.wasm', bytes]]) : readArchive(bytes)
  const manifest = isLone ? loneManifest(details) : readManifest(files.get(MANIFEST_FILE), details.name)
  files.set(MANIFEST_FILE, Buffer.from(JSON.stringify(manifest)))
  checkFiles(manifest, files)
  const readme = files.get('README.md')
  if (readme) files.set('README.md', Buffer.from(textOf('README.md', readme)))
  const sandbox = openSandbox(manifest, () => files.get(manifest.files.rules) ?? Buffer.alloc(0))
  const description = new Caller(sandbox).describe()
  const contentHash = contentHashOf(files)
  const titles = compileLanguages(manifest, files)
  return { files, release: { contentHash, manifest, description, titles, hasReadme: readme !== undefined } }
}
