import { Decompress } from 'fzstd'

const MAGIC = 0xfd2fb528
/** The decoder sets this much memory aside on a frame's word. Anki's frames ask for 2 MB. */
const MOST_WINDOW_BYTES = 2 ** 27
const RUN_BLOCK = 1

/** Throws unless the bytes are one frame with a modest window. */
function checkFrame(bytes: Buffer): void {
  const flags = bytes.readUInt8(4)
  const isOneSegment = (flags & 0x20) !== 0
  const sizeAt = (isOneSegment ? 5 : 6) + ([0, 1, 2, 4][flags & 3] ?? 0)
  const sizeBytes = [Number(isOneSegment), 2, 4, 8][flags >> 6] ?? 0
  const window = isOneSegment
    ? bytes.readUIntLE(sizeAt, Math.min(sizeBytes, 6))
    : 2 ** (10 + (bytes.readUInt8(5) >> 3))
  let at = sizeAt + sizeBytes
  for (let isLast = false; !isLast;) {
    const header = bytes.readUIntLE(at, 3)
    isLast = (header & 1) === 1
    at += 3 + (((header >> 1) & 3) === RUN_BLOCK ? 1 : header >> 3)
  }
  if (window > MOST_WINDOW_BYTES || at + (flags & 4) !== bytes.length)
    throw new Error('It is not one small frame.')
}

/** Bytes that are not packed with Zstandard are given back as they are. `count` throws past a limit. */
export function unpackZstd(bytes: Buffer, count: (bytes: number) => void): Buffer {
  if (bytes.length < 4 || bytes.readUInt32LE() !== MAGIC) return bytes
  checkFrame(bytes)
  const chunks: Uint8Array[] = []
  new Decompress((chunk) => {
    count(chunk.length)
    chunks.push(chunk)
  }).push(bytes, true)
  return Buffer.concat(chunks)
}
