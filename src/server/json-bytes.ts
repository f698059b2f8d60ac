import { StringDecoder } from 'node:string_decoder'
import { parsingJson } from '@/lib/json-slices'
import { inSlices, type Job } from '@/lib/slices'

const BYTES_AT_ONCE = 100_000

function* reading(bytes: Buffer, isOwn: boolean): Job<unknown> {
  const decoder = new StringDecoder()
  let text = ''
  for (let at = 0; at < bytes.length; at += BYTES_AT_ONCE) {
    text += decoder.write(bytes.subarray(at, at + BYTES_AT_ONCE))
    yield
  }
  return yield* parsingJson(text + decoder.end(), { isOwn })
}

function* writing(items: readonly unknown[]): Job<Buffer> {
  const pieces = [Buffer.from('[')]
  for (const [index, item] of items.entries()) {
    pieces.push(Buffer.from((index > 0 ? ',' : '') + JSON.stringify(item)))
    yield
  }
  return Buffer.concat([...pieces, Buffer.from(']')])
}

/** These three take megabytes without holding up a move. */
export const readSentJson = (bytes: Buffer): Promise<unknown> => inSlices(reading(bytes, false))

// The arcade stored it, so it has the shape of its column.
export const readStoredJson = <Value>(bytes: Buffer): Promise<Value> =>
  inSlices(reading(bytes, true)) as Promise<Value>

export const writeJsonList = (items: readonly unknown[]): Promise<Buffer> => inSlices(writing(items))
