import { PACKAGE_LIMITS } from '../limits'
import { PackageFault } from './fault'
import { ADDED, metered } from './meter'
import { instantiate } from './stopwatch'

const NEEDED = {
  memory: 'memory',
  alloc: 'function',
  dealloc: 'function',
  init: 'function',
  apply_move: 'function',
}
const PAGE = 65_536

export function compileModule(bytes: Uint8Array<ArrayBuffer>): WebAssembly.Module {
  if (!WebAssembly.validate(bytes)) throw new PackageFault('error', 'That is not a valid WebAssembly module.')
  const plain = new WebAssembly.Module(bytes)
  const [wanted] = WebAssembly.Module.imports(plain)
  if (wanted)
    throw new PackageFault(
      'reach',
      `The module imports ${wanted.module}.${wanted.name}, and a module may import nothing.`,
    )
  const exports = WebAssembly.Module.exports(plain)
  if (exports.some(({ name }) => name.startsWith('@')))
    throw new PackageFault('reach', 'No export’s name may begin with @.')
  const missing = Object.entries(NEEDED).filter(
    ([name, kind]) => !exports.some((each) => each.name === name && each.kind === kind),
  )
  if (missing.length > 0)
    throw new PackageFault('error', `The module does not export ${missing.map(([name]) => name).join(', ')}.`)
  return new WebAssembly.Module(metered(bytes, PACKAGE_LIMITS.modulePages))
}

const [encoder, decoder] = [new TextEncoder(), new TextDecoder()]

/** A running module that can be put back to how it was when last kept. */
export class ModuleInstance {
  readonly #module: WebAssembly.Module
  #exports: WebAssembly.Exports
  #kept = { memory: new Uint8Array(), globals: new Array<unknown>() }

  constructor(module: WebAssembly.Module) {
    this.#module = module
    this.#exports = instantiate(module)
    // A module that was built as a WASI reactor sets itself up in `_initialize`.
    for (const name of [ADDED.start, '_initialize']) if (this.has(name)) this.number(name)
  }

  get #memory(): WebAssembly.Memory {
    // `compileModule` has checked its kind.
    return this.#exports.memory as WebAssembly.Memory
  }

  get #globals(): WebAssembly.Global[] {
    return Object.entries(this.#exports).flatMap(([name, value]) =>
      name.startsWith(ADDED.global) && value instanceof WebAssembly.Global ? value : [],
    )
  }

  has(name: string): boolean {
    return typeof this.#exports[name] === 'function'
  }

  number(name: string, ...numbers: number[]): bigint {
    const [exported, grown] = [this.#exports[name], this.#exports[ADDED.grown]]
    try {
      return BigInt(typeof exported === 'function' ? (exported(...numbers) ?? 0) : 0)
    } catch (thrown) {
      if (grown instanceof WebAssembly.Global && grown.value === -1)
        throw new PackageFault(
          'memory',
          `It needed more than ${PACKAGE_LIMITS.modulePages / 16} MB of memory.`,
        )
      if (thrown instanceof TypeError)
        throw new PackageFault('error', `${name} does not have the right signature.`)
      throw thrown instanceof WebAssembly.RuntimeError
        ? new PackageFault('error', `${name} trapped: ${thrown.message}.`)
        : thrown
    }
  }

  /** Text goes in as a pointer and a length. Undefined comes back for 0. */
  json(name: string, ...inputs: (string | number)[]): unknown {
    const passed = inputs.map((input) => (typeof input === 'string' ? this.#write(input) : [input]))
    const packed = BigInt.asUintN(64, this.number(name, ...passed.flat()))
    const [at, length] = [Number(packed >> 32n), Number(BigInt.asUintN(32, packed))]
    if (length > PACKAGE_LIMITS.viewBytes)
      throw new PackageFault(
        'size',
        `${name} returned ${length} bytes, and may return ${PACKAGE_LIMITS.viewBytes}.`,
      )
    const text = decoder.decode(this.#bytesAt(name, at, length))
    for (const numbers of passed) if (numbers.length === 2) this.number('dealloc', ...numbers)
    try {
      return packed === 0n ? undefined : JSON.parse(text)
    } catch {
      throw new PackageFault('error', `${name} did not return JSON: ${text.slice(0, 80)}`)
    }
  }

  keep(): void {
    const memory = new Uint8Array(this.#memory.buffer)
    if (memory.length === this.#kept.memory.length) this.#kept.memory.set(memory)
    else this.#kept.memory = memory.slice()
    this.#kept.globals = this.#globals.map(({ value }) => value)
  }

  putBack(): void {
    const { memory, globals } = this.#kept
    // A memory cannot shrink, and a module can see its size.
    if (this.#memory.buffer.byteLength > memory.length) this.#exports = instantiate(this.#module)
    const missing = memory.length - this.#memory.buffer.byteLength
    if (missing > 0) this.#memory.grow(missing / PAGE)
    new Uint8Array(this.#memory.buffer).set(memory)
    this.#globals.forEach((global, index) => (global.value = globals[index]))
  }

  #bytesAt(name: string, at: number, length: number): Uint8Array {
    const { buffer } = this.#memory
    if (at + length > buffer.byteLength)
      throw new PackageFault('error', `${name} returned a place outside the memory.`)
    return new Uint8Array(buffer, at, length)
  }

  #write(text: string): number[] {
    const bytes = encoder.encode(text)
    const at = Number(BigInt.asUintN(32, this.number('alloc', bytes.length)))
    this.#bytesAt('alloc', at, bytes.length).set(bytes)
    return [at, bytes.length]
  }
}
