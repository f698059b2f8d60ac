/**
 * JSON in about half the bytes. Each value begins with a byte whose top three bits are its kind and whose rest is a
 * number: 0 to 27 as it is, and 28 to 31 for one that is in the next 1 to 4 bytes, lowest first.
 */
const WHOLE = 0
/** So many values follow. */
const LIST = 1
/** So many names follow, each with its value. */
const FIELDS = 2
/** So many bytes of ASCII follow, and become the next word. */
const TEXT = 3
/** A position among the words, which begin with the seats' player ids. */
const WORD = 4
/** A position in `CONSTANTS`. */
const CONSTANT = 5
/** Any other value, as so many bytes of JSON. */
const OTHER = 6

const CONSTANTS = [null, false, true]
const MOST_AT_ONCE = 27
const NOT_ASCII = /[^ -~]/

export type Seats = readonly { playerId: string }[]

const positions = new WeakMap<Seats, Map<string, number>>()

function positionsIn(seats: Seats): Map<string, number> {
  const known = positions.get(seats) ?? new Map(seats.map(({ playerId }, at) => [playerId, at]))
  positions.set(seats, known)
  return known
}

/** `seats` are those of the view that the reader holds. */
export function pack(message: unknown, seats: Seats): number[] {
  const bytes: number[] = []
  const ids = positionsIn(seats)
  const words = new Map<string, number>()

  function head(kind: number, number: number): void {
    if (number <= MOST_AT_ONCE) return void bytes.push((kind << 5) | number)
    const size = (39 - Math.clz32(number)) >> 3
    bytes.push((kind << 5) | (MOST_AT_ONCE + size))
    for (let at = 0; at < size; at++) bytes.push((number >>> (8 * at)) & 0xff)
  }

  function write(value: unknown): void {
    if (typeof value === 'number' && value >>> 0 === value) return head(WHOLE, value)
    if (value === null || value === undefined) return head(CONSTANT, 0)
    if (typeof value === 'boolean') return head(CONSTANT, CONSTANTS.indexOf(value))
    if (typeof value === 'string' && !NOT_ASCII.test(value)) {
      const position = ids.get(value) ?? words.get(value)
      if (position !== undefined) return head(WORD, position)
      words.set(value, seats.length + words.size)
      head(TEXT, value.length)
      for (let at = 0; at < value.length; at++) bytes.push(value.charCodeAt(at))
    } else if (Array.isArray(value)) {
      head(LIST, value.length)
      for (const item of value) write(item)
    } else if (typeof value === 'object') {
      const fields = Object.entries(value).filter(([, field]) => field !== undefined)
      head(FIELDS, fields.length)
      for (const [name, field] of fields) {
        write(name)
        write(field)
      }
    } else {
      const json = new TextEncoder().encode(JSON.stringify(value))
      head(OTHER, json.length)
      for (const byte of json) bytes.push(byte)
    }
  }

  write(message)
  return bytes
}

const decoder = new TextDecoder()

function repeat<Item>(times: number, make: () => Item): Item[] {
  const items = []
  while (items.length < times) items.push(make())
  return items
}

export function unpack(bytes: Uint8Array, seats: Seats): unknown {
  const words: string[] = []
  let at = 0
  const byte = (): number => bytes[at++] ?? 0
  const text = (length: number): string => decoder.decode(bytes.subarray(at, (at += length)))

  function read(): unknown {
    const first = byte()
    const size = (first & 31) - MOST_AT_ONCE
    let number = size > 0 ? 0 : first & 31
    for (let place = 0; place < size; place++) number += byte() * 256 ** place
    switch (first >> 5) {
      case WHOLE:
        return number
      case LIST:
        return repeat(number, read)
      case FIELDS:
        return Object.fromEntries(repeat(number, () => [read(), read()]))
      case TEXT:
        return words[words.push(text(number)) - 1]
      case WORD:
        return seats[number]?.playerId ?? words[number - seats.length]
      case CONSTANT:
        return CONSTANTS[number]
      default:
        return JSON.parse(text(number))
    }
  }

  return read()
}
