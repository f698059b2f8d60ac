import { giveWay } from '@/lib/slices'

const CHUNK_LENGTH = 64_000
/** Deeper than this, a list's items are small enough to write whole. */
const DEEPEST_SPLIT = 3

/** A list whose items are made only as they are written. */
export async function* oneByOne<Item>(items: readonly Item[], make: (item: Item) => unknown): AsyncGenerator {
  for (const item of items) yield await giveWay().then(() => make(item))
}

const isLazy = (value: object): value is AsyncIterable<unknown> => Symbol.asyncIterator in value

async function* piecesOf(value: unknown, depth: number): AsyncGenerator<string> {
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

/** JSON of any size, made as fast as the reader takes it. An async iterable in it is written as a list. */
export function jsonStream(value: object): ReadableStream<Uint8Array> {
  const pieces = piecesOf(value, 0)
  return new ReadableStream({
    async pull(controller) {
      await giveWay()
      let chunk = ''
      while (chunk.length < CHUNK_LENGTH) {
        const { done, value: piece } = await pieces.next()
        if (done) return (controller.enqueue(Buffer.from(chunk)), controller.close())
        chunk += piece
      }
      controller.enqueue(Buffer.from(chunk))
    },
    cancel: async () => void (await pieces.return(undefined)),
  })
}
