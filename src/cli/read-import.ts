import { createReadStream } from 'node:fs'
import { buffer } from 'node:stream/consumers'
import { LIMITS } from '@/lib/arcade/protocol/limits'

/** Stops one byte past the limit, which is enough to be refused. */
export function readImport(file: string): Promise<Buffer> {
  return buffer(createReadStream(file, { end: LIMITS.importBytes })).catch(() => {
    throw new Error(`There is no file that can be read at ${file}.`)
  })
}
