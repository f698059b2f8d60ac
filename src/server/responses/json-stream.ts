import { giveWay } from '@/lib/slices'

const CHUNK_LENGTH = 64_000
/** Deeper than this, a list's items are small enough to write whole. */
const DEEPEST_SPLIT = 3

/** A list whose items are made only as they are written. */
export async function* oneByOne<Item>(
  items: Iterable<Item> | AsyncIterable<Item>,
  make: (item: Item) => unknown,
): AsyncGenerator {
  for await (const item of items) yield await giveWay().then(() => make(item))
}

const isLazy = (value: object): value is AsyncIterable<unknown> => Symbol.asyncIterator in value

async function* piecesOf(value: unknown, depth: number): AsyncGenerator<string | Uint8Array> {
  if (value instanceof Uint8Array) {
    for (let at = 0; at < value.length; at += CHUNK_LENGTH) yield value.subarray(at, at + CHUNK_LENGTH)
    return
  }
  if (typeof value !== 'object' || value === null || depth > DEEPEST_SPLIT)
    return yield JSON.stringify(value) ?? 'null'
  let separator = '\n'
  if (Array.isArray(value) || isLazy(value)) {
    yield '['
    for await (const item of value) {
      yield separator
      yield* piecesOf(item, isLazy(value) ? 0 : Infinity)
      separator = ',\n'
    }
    return yield ']'
  }
  yield '{'
  for (const [name, field] of Object.entries(value)) {
    if (field === undefined) continue
    yield `${separator}${JSON.stringify(name)}: `
    yield* piecesOf(field, depth + 1)
    separator = ',\n'
  }
  yield '}'
}

/**
 * JSON of any size, made as fast as the reader takes it. An async iterable in it is written as a list, and bytes are
 * JSON already.
 */
export function jsonResponse(value: object, headers: Record<string, string> = {}): Response {
  const pieces = piecesOf(value, 0)
  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      await giveWay()
      const chunk: Uint8Array[] = []
      for (let length = 0; length < CHUNK_LENGTH;) {
        const { done, value: piece } = await pieces.next()
        if (done) return (controller.enqueue(Buffer.concat(chunk)), controller.close())
        chunk.push(typeof piece === 'string' ? Buffer.from(piece) : piece)
        length += piece.length
      }
      controller.enqueue(Buffer.concat(chunk))
    },
    cancel: async () => void (await pieces.return(undefined)),
  })
  return new Response(body, {
    headers: { 'content-type': 'application/json; charset=utf-8', 'cache-control': 'no-store', ...headers },
  })
}
