import { Unzip, UnzipInflate } from 'fflate'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { unreadable } from '../tables/table'

/** Deflate packs at most about a thousand to one, so one step cannot overshoot the limit by much. */
const STEP_BYTES = 4096

export const isZip = (bytes: Uint8Array): boolean =>
  Buffer.from(bytes.subarray(0, 4)).toString() === 'PK\x03\x04'

/** Counts what one file unpacks to, and refuses it past the limit. */
export function unpackingMeter(): (bytes: number) => void {
  let size = 0
  return (bytes) => {
    size += bytes
    if (size > LIMITS.unpackedBytes)
      throw unreadable(
        phrase('That file unpacks to more than {unpackedBytes} MB. Copy what you need to a new one.', {
          unpackedBytes: LIMITS.unpackedBytes / 1e6,
        }),
      )
  }
}

/** A zip's files by name. It counts what really comes out, since the sizes that a zip declares can lie. */
export function unpack(bytes: Uint8Array, count = unpackingMeter()): Map<string, Buffer> {
  const parts = new Map<string, Uint8Array[]>()
  let unfinished = 0
  const unzip = new Unzip((file) => {
    const chunks: Uint8Array[] = []
    parts.set(file.name.replaceAll('\\', '/'), chunks)
    unfinished++
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error
      count(chunk.length)
      chunks.push(chunk)
      if (isLast) unfinished--
    }
    file.start()
  })
  unzip.register(UnzipInflate)
  for (let at = 0; at < bytes.length; at += STEP_BYTES)
    unzip.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length)
  // A download that stopped between two parts lacks the directory at the end.
  if (unfinished > 0 || !Buffer.from(bytes).includes('PK\x05\x06')) throw new Error('The zip is cut short.')
  return new Map([...parts].map(([name, chunks]) => [name, Buffer.concat(chunks)]))
}

/** Turns any fault in reading into one sentence, since a library's message could quote the file. */
export async function unlessDamaged<Read>(read: () => Read | Promise<Read>): Promise<Read> {
  try {
    return await read()
  } catch (error) {
    throw isRefusal(error)
      ? error
      : unreadable(phrase('That file is damaged. Open it, and save or export it again.'))
  }
}
