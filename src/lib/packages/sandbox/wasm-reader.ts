import { PackageFault } from './fault'

export const unsupported = (what: string): PackageFault =>
  new PackageFault('reach', `The module uses ${what}, which the sandbox does not run.`)

const NUMBERS = [0x7f, 0x7e, 0x7d, 0x7c]
const VALUE_TYPES = [...NUMBERS, 0x7b, 0x70, 0x6f]
const EMPTY_BLOCK = 0x40

/** The instructions that the meter cares about. `bulk` copies or fills any length of memory. */
export type Instruction = 'loop' | 'end' | 'grow' | 'bulk' | 'other'

const within = (code: number, least: number, most: number): boolean => code >= least && code <= most

/** Steps through a valid WebAssembly binary. It refuses whatever it does not know, and so never loses its place. */
export class WasmReader {
  at = 0
  readonly bytes: Uint8Array

  constructor(bytes: Uint8Array) {
    this.bytes = bytes
  }

  get isDone(): boolean {
    return this.at >= this.bytes.length
  }

  byte(): number {
    return this.bytes[this.at++] ?? 0
  }

  /** LEB128. It passes over a signed one as well. */
  number(): number {
    for (let value = 0, scale = 1; ; scale *= 128) {
      const byte = this.byte()
      value += (byte & 127) * scale
      if (byte < 128) return value
    }
  }

  take(length = this.bytes.length - this.at): Uint8Array {
    return this.bytes.subarray(this.at, (this.at += length))
  }

  list<Item>(read: () => Item): Item[] {
    return Array.from({ length: this.number() }, read)
  }

  /** Whether it is a plain number. */
  valueType(): boolean {
    const type = this.byte()
    if (!VALUE_TYPES.includes(type)) throw unsupported('typed references')
    return NUMBERS.includes(type)
  }

  limits(): { least: number; most: number } {
    const flags = this.byte()
    if (flags > 1) throw unsupported('shared or 64-bit memory')
    return { least: this.number(), most: flags ? this.number() : Infinity }
  }

  instruction(): Instruction {
    const code = this.byte()
    if (within(code, 0x45, 0xc4)) return 'other'
    if (within(code, 0x20, 0x25) || code === 0x41 || code === 0x42) this.number()
    else if (within(code, 0x28, 0x3e)) this.#address()
    else if (within(code, 0x02, 0x04)) this.#blockType()
    else if (code === 0xfc) return this.#extended()
    else if (code === 0xfd) this.#vector()
    else if ([0x0c, 0x0d, 0x10, 0x12, 0x3f, 0x40, 0xd0, 0xd2].includes(code)) this.number()
    else if (code === 0x11 || code === 0x13) this.#numbers(2)
    else if (code === 0x0e) this.#numbers(this.number() + 1)
    else if (code === 0x1c) this.list(() => this.valueType())
    else if (code === 0x43 || code === 0x44) this.at += code === 0x43 ? 4 : 8
    else if (![0x00, 0x01, 0x05, 0x0b, 0x0f, 0x1a, 0x1b, 0xd1].includes(code))
      throw unsupported(
        `the instruction 0x${code.toString(16)} (exceptions, threads, garbage collection or a changing table)`,
      )
    return code === 0x03 ? 'loop' : code === 0x0b ? 'end' : code === 0x40 ? 'grow' : 'other'
  }

  #numbers(count: number): void {
    for (let left = count; left > 0; left--) this.number()
  }

  #address(): void {
    if (this.number() >= 64) throw unsupported('several memories')
    this.number()
  }

  #blockType(): void {
    if (within(this.bytes[this.at] ?? 0, EMPTY_BLOCK + 1, 0x7f)) this.valueType()
    else this.number()
  }

  /** Tables and data segments must not change, since only memory and globals are put back after a call. */
  #extended(): Instruction {
    const code = this.number()
    if (code < 8) return 'other'
    if (![8, 10, 11, 16].includes(code)) throw unsupported('a changing table or data segment')
    this.#numbers(code < 11 ? 2 : 1)
    return code === 16 ? 'other' : 'bulk'
  }

  #vector(): void {
    const code = this.number()
    if (code > 255) throw unsupported('relaxed SIMD')
    if (code <= 11 || within(code, 84, 93)) this.#address()
    if (code === 12 || code === 13) this.at += 16
    if (within(code, 21, 34) || within(code, 84, 91)) this.at++
  }
}
