import { PACKAGE_LIMITS } from '../limits'
import { asFault, PackageFault } from './fault'
import { ADDED, metered } from './meter'
import type { Sandbox } from './sandbox'
import { instantiate, timed } from './stopwatch'
import { loadedOnce } from './tenancies'

// The names in the pinned build of QuickJS, whose own JavaScript would hand it the clock and cannot start it synchronously.
const EXPORTS = {
  construct: 'u',
  malloc: 'v',
  free: 'M',
  newRuntime: 'K',
  newContext: 'N',
  getUndefined: 'E',
  newString: '_',
  getString: '$',
  freeString: 'S',
  freeValue: 'P',
  evaluate: 'pa',
  call: 'ma',
} as const
const IMPORTS = {
  memory: 'a',
  growHeap: 'k',
  now: 'p',
  localTime: 'm',
  timeZone: 'n',
  environment: 'e',
  environmentSize: 'f',
}

const PAGE = 65_536
const FIRST_PAGES = 256
/** Its memory is static data, then a stack of this size, then the heap. */
const STACK_BYTES = 5 * 2 ** 20
/** Past the last byte in use that is not 0, the allocator may own a few that are. */
const HEAP_MARGIN = 64
const LONGEST_REPLY = PACKAGE_LIMITS.stateBytes + 2 * PACKAGE_LIMITS.viewBytes
const THREW = '!'

/** It reads the clock, because that is a fault which the script cannot catch. */
const PRELUDE = `Math.random = () => Date.now();
globalThis.console = { log() {}, info() {}, warn() {}, error() {}, debug() {} };
globalThis.structuredClone = (value) => JSON.parse(JSON.stringify(value));
globalThis.TextEncoder = class { encode(text = '') { return Uint8Array.from(unescape(encodeURIComponent(text)), (c) => c.charCodeAt(0)) } };
(lines) => {
  try {
    if (globalThis.abacadeRules) return '' + abacadeRules(lines);
    (0, eval)(lines);
    return globalThis.abacadeRules ? '' : '${THREW}The script does not define abacadeRules. Make it with "abacade game pack".';
  } catch (error) {
    return '${THREW}' + error + ' ' + String(error && error.stack).split('\\n').slice(0, 3).join(' ');
  }
}`

type Functions = Record<keyof typeof EXPORTS, (...numbers: number[]) => number>

/** A QuickJS that has read a script, as the parts of its memory that are in use between calls. */
interface Image {
  pages: number
  parts: [at: number, bytes: Uint8Array][]
  context: number
  entry: number
}

const [encoder, decoder] = [new TextEncoder(), new TextDecoder()]

/** One QuickJS, with a memory of its own and nothing to call outside it. */
class Machine {
  readonly #memory: WebAssembly.Memory
  readonly #functions: Functions
  readonly #heapStart: number
  #context = 0
  #entry = 0

  /** With an image, it is empty until that is restored. */
  constructor(engine: WebAssembly.Module, image?: Image) {
    this.#memory = new WebAssembly.Memory({
      initial: image?.pages ?? FIRST_PAGES,
      maximum: PACKAGE_LIMITS.scriptPages,
    })
    const exports = instantiate(engine, { a: this.#imports(engine) })
    // They are all functions of numbers.
    this.#functions = Object.fromEntries(
      Object.entries(EXPORTS).map(([name, short]) => [name, exports[short]]),
    ) as Functions
    this.#heapStart = Object(exports[`${ADDED.global}0`]).value
    if (!image) this.#boot()
  }

  get #heap(): Uint8Array {
    return new Uint8Array(this.#memory.buffer)
  }

  get image(): Image {
    const words = new Int32Array(this.#memory.buffer)
    let last = words.length - 1
    while (words[last] === 0) last--
    const ranges = [
      [0, this.#heapStart - STACK_BYTES],
      [this.#heapStart, 4 * last + HEAP_MARGIN],
    ] as const
    const parts = ranges.map(([from, to]): Image['parts'][number] => [from, this.#heap.slice(from, to)])
    return { pages: this.#heap.length / PAGE, parts, context: this.#context, entry: this.#entry }
  }

  restore({ parts, context, entry }: Image): void {
    const heap = this.#heap
    for (const [at, bytes] of parts) heap.set(bytes, at)
    this.#context = context
    this.#entry = entry
  }

  call(lines: string): string {
    const { malloc, free, newString, getUndefined, call, getString, freeString, freeValue } = this.#functions
    const context = this.#context
    const [text, list] = [this.#write(lines).at, malloc(4)]
    const argument = newString(context, text)
    free(text)
    new DataView(this.#memory.buffer).setUint32(list, argument, true)
    const returned = call(context, this.#entry, getUndefined(), 1, list)
    const at = getString(context, returned)
    const bytes = this.#heap.subarray(at, at + LONGEST_REPLY)
    const length = at ? bytes.indexOf(0) : 0
    if (length < 0) throw new PackageFault('size', `It returned more than ${LONGEST_REPLY} bytes.`)
    const reply = decoder.decode(bytes.subarray(0, length))
    freeString(context, at)
    freeValue(context, returned)
    freeValue(context, argument)
    free(list)
    if (reply.startsWith(THREW)) throw explained(reply.slice(1))
    return reply
  }

  #write(text: string): { at: number; length: number } {
    const room = 3 * text.length + 1
    const at = this.#functions.malloc(room)
    const heap = this.#heap
    const { written } = encoder.encodeInto(text, heap.subarray(at, at + room))
    heap[at + written] = 0
    return { at, length: written }
  }

  #boot(): void {
    const { construct, newRuntime, newContext, evaluate } = this.#functions
    construct()
    const context = newContext(newRuntime(), 0)
    const { at, length } = this.#write(PRELUDE)
    this.#entry = evaluate(context, at, length, this.#write('prelude').at, 0, 0)
    this.#context = context
  }

  #imports(engine: WebAssembly.Module): WebAssembly.ModuleImports {
    const stop = (): never => {
      throw new PackageFault('error', 'QuickJS stopped.')
    }
    // QuickJS reads the clock once as it starts, to seed the Math.random that is then replaced.
    const clock = (): number => {
      if (!this.#context) return 0
      throw new PackageFault(
        'reach',
        'It read the clock or Math.random. Use `now` and `random` from the context.',
      )
    }
    const growHeap = (size: number): number => {
      const pages = Math.ceil((size >>> 0) / PAGE)
      if (pages > PACKAGE_LIMITS.scriptPages) throw OUT_OF_MEMORY()
      this.#memory.grow(Math.max(0, pages - this.#heap.length / PAGE))
      return 1
    }
    const noEnvironment = (...places: number[]): number => {
      for (const at of places) this.#heap.fill(0, at, at + 4)
      return 0
    }
    return {
      ...Object.fromEntries(WebAssembly.Module.imports(engine).map(({ name }) => [name, stop])),
      [IMPORTS.memory]: this.#memory,
      [IMPORTS.growHeap]: growHeap,
      [IMPORTS.now]: clock,
      [IMPORTS.localTime]: clock,
      [IMPORTS.timeZone]: clock,
      [IMPORTS.environmentSize]: noEnvironment,
      [IMPORTS.environment]: () => 0,
    }
  }
}

const OUT_OF_MEMORY = (): PackageFault =>
  new PackageFault('memory', `It needed more than ${PACKAGE_LIMITS.scriptPages / 16} MB of memory.`)

function explained(error: string): PackageFault {
  if (/^InternalError: (out of memory|string too long)/.test(error)) return OUT_OF_MEMORY()
  if (/^\w+: stack overflow/.test(error)) return new PackageFault('memory', 'It recursed too deeply.')
  const missing =
    /^ReferenceError: '?(fetch|process|require|window|document|crypto|performance|set(Timeout|Interval)|XMLHttpRequest|WebSocket)\b/.exec(
      error,
    )
  return missing
    ? new PackageFault('reach', `It reached for ${missing[1]}, which rules cannot have.`)
    : new PackageFault('error', error)
}

export function compileQuickJs(wasm: Uint8Array<ArrayBuffer>): WebAssembly.Module {
  // Its own code is trusted, and whatever a script makes it do passes through a loop.
  return new WebAssembly.Module(metered(wasm, PACKAGE_LIMITS.scriptPages, false))
}

interface Loaded {
  image: Image
  /** Null after a call has been stopped halfway. */
  machine: Machine | null
  /** Whose call was the last. */
  tenant: object | null
}

/** The script is read once. Before a call for another game, its memory is put back as it was then. */
export function scriptSandbox(getEngine: () => WebAssembly.Module, getScript: () => string): Sandbox {
  const load = (): Loaded =>
    timed(PACKAGE_LIMITS.loadMs, () => {
      const machine = new Machine(getEngine())
      machine.call(getScript())
      machine.call('{"op":"describe"}\nnull')
      return { image: machine.image, machine, tenant: null }
    })
  const sandbox: Sandbox = (lines, tenant, mostMs) => {
    try {
      const loaded = loadedOnce(sandbox, load)
      const machine = loaded.machine ?? new Machine(getEngine(), loaded.image)
      if (!loaded.machine || !tenant || tenant !== loaded.tenant) machine.restore(loaded.image)
      loaded.machine = null
      const reply = timed(mostMs, () => machine.call(lines))
      Object.assign(loaded, { machine, tenant })
      return reply
    } catch (thrown) {
      throw asFault(thrown)
    }
  }
  return sandbox
}
