import { gunzipSync, gzipSync } from 'node:zlib'
import { Header, Parser, type HeaderData, type ReadEntry } from 'tar'
import { GateFailure } from '@/lib/packages/gates'
import { PACKAGE_LIMITS } from '@/lib/packages/limits'

export type Files = Map<string, Buffer>

const BLOCK = 512
/** Room for each entry's headers and padding. */
const MOST_TAR_BYTES = PACKAGE_LIMITS.unpackedBytes + 8 * BLOCK * PACKAGE_LIMITS.files
/** What a Mac or Windows puts in a folder by itself. */
const LITTER = /(^|\/)(\._[^/]*|\.DS_Store|Thumbs\.db|desktop\.ini)$|^__MACOSX\//

const unsafe = (message: string): GateFailure => new GateFailure('security', message)
const unreadable = (message: string): GateFailure => new GateFailure('interface', message)
const TOO_BIG = `The archive unpacks to more than ${PACKAGE_LIMITS.unpackedBytes / 1e6} MB.`
const DAMAGED = 'The archive is cut off or damaged. Get the file again.'
const quoted = (path: string): string => JSON.stringify(path.slice(0, 100))

function unzipped(bytes: Buffer): Buffer {
  if (bytes.subarray(0, 2).toString('latin1') === 'PK')
    throw unreadable('That is a zip file. A game is a .abacade.tgz or a .wasm file.')
  // Safari unzips what it downloads.
  if (bytes.subarray(257, 262).toString('latin1') === 'ustar') return bytes
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b)
    throw unreadable('That is not a game. A game is a .abacade.tgz or a .wasm file.')
  try {
    return gunzipSync(bytes, { maxOutputLength: MOST_TAR_BYTES })
  } catch (fault) {
    throw fault instanceof RangeError ? unsafe(TOO_BIG) : unreadable(DAMAGED)
  }
}

function pathOf({ path: given, type, size }: ReadEntry): string | undefined {
  const path = given.replace(/^(\.\/)+/, '')
  if (/^([/\\]|[a-z]:)/i.test(path) || path.split(/[/\\]/).includes('..'))
    throw unsafe(`The archive has a path outside itself: ${quoted(given)}.`)
  if (type === 'Directory') return undefined
  if (type !== 'File' && type !== 'OldFile')
    throw unsafe(`The archive has a link or a device, and may have only files: ${quoted(given)}.`)
  if (LITTER.test(path)) return undefined
  if (path.length > 200 || !/^[^\p{Cc}\\/?#%]+(\/[^\p{Cc}\\/?#%]+)*$/u.test(path))
    throw unreadable(`A file cannot be called ${quoted(given)}.`)
  if (size > PACKAGE_LIMITS.fileBytes)
    throw unsafe(`${quoted(given)} is larger than ${PACKAGE_LIMITS.fileBytes / 1e6} MB.`)
  return path
}

function untarred(tar: Buffer): Files {
  // The parser would unzip a second layer by itself, with no limit.
  if (tar.subarray(257, 262).toString('latin1') !== 'ustar' || tar[0] === 0x1f)
    throw unreadable('That file is zipped, but holds no tar archive.')
  const files: Files = new Map()
  let [unpacked, isWhole] = [0, false]
  const parser = new Parser({ strict: true, brotli: false, zstd: false })
  const take = (entry: ReadEntry): void => {
    const path = pathOf(entry)
    const parts: Buffer[] = []
    entry.on('data', (part) => parts.push(part))
    if (path === undefined) return
    if (files.has(path)) throw unsafe(`The archive has ${quoted(path)} twice.`)
    if (files.size >= PACKAGE_LIMITS.files)
      throw unsafe(`The archive has more than ${PACKAGE_LIMITS.files} files.`)
    if ((unpacked += entry.size) > PACKAGE_LIMITS.unpackedBytes) throw unsafe(TOO_BIG)
    files.set(path, Buffer.alloc(0))
    entry.on('end', () => files.set(path, Buffer.concat(parts)))
  }
  try {
    parser
      .on('entry', take)
      .on('ignoredEntry', pathOf)
      .on('eof', () => (isWhole = true))
      .end(tar)
  } catch (fault) {
    throw fault instanceof GateFailure ? fault : unreadable(DAMAGED)
  }
  if (!isWhole) throw unreadable(DAMAGED)
  return files
}

/** Reads an archive in memory. Nothing of it is ever written under its own name. */
export function readArchive(bytes: Buffer): Files {
  if (bytes.length > PACKAGE_LIMITS.packedBytes)
    throw unsafe(`The archive is larger than ${PACKAGE_LIMITS.packedBytes / 1e6} MB.`)
  const files = untarred(unzipped(bytes))
  // `npm pack`, and anybody who archives a folder, puts everything inside one.
  const folder = files.has('abacade.json') ? '' : ([...files.keys()][0]?.match(/^[^/]+\//)?.[0] ?? '')
  const isInFolder = [...files.keys()].every((path) => path.startsWith(folder))
  return isInFolder ? new Map([...files].map(([path, file]) => [path.slice(folder.length), file])) : files
}

/** One entry of a tar archive. It has no date or owner, so the same files always pack to the same bytes. */
export function tarEntry(path: string, file: Buffer, more: HeaderData = {}): Buffer {
  const header = Buffer.alloc(BLOCK)
  const needsMore = new Header({
    path,
    size: file.length,
    type: 'File',
    mode: 0o644,
    mtime: new Date(0),
    ...more,
  }).encode(header)
  if (needsMore)
    throw new Error(
      `The name ${quoted(path)} is too long, or has more than plain letters in it. Rename the file.`,
    )
  return Buffer.concat([header, file, Buffer.alloc(-file.length & (BLOCK - 1))])
}

export const tgzOf = (entries: Buffer[]): Buffer =>
  gzipSync(Buffer.concat([...entries, Buffer.alloc(2 * BLOCK)]))

export const writeArchive = (files: Files): Buffer =>
  tgzOf([...files].map(([path, file]) => tarEntry(path, file)))
