import { PackageFault } from './fault'
import { unsupported, WasmReader } from './wasm-reader'

/** What a module may spend between two looks at the clock. */
export const FUEL = 100_000
/** A pass through a function costs more for each so many bytes of it, so that long straight code is no way round. */
const BYTES_PER_FUEL = 512
const MOST_TABLE_ENTRIES = 100_000

/** The exports that the meter adds. Each global that can change is exported too, under `global` and its number. */
export const ADDED = { clock: '@clock', grown: '@grown', start: '@start', global: '@global' }

const SECTION = { type: 1, table: 4, memory: 5, global: 6, export: 7, start: 8, code: 10, tag: 13 }
const ORDER = [1, 2, 3, 4, 5, 6, 7, 9, 12, 10, 11]
const KIND = { function: 0, table: 1, global: 3 }
const HEADER_BYTES = 8

type Bytes = ArrayLike<number>

/** LEB128 of a number that is not negative, in a form that reads the same signed or unsigned. */
function leb(value: number): number[] {
  return value < 64 ? [value] : [(value & 127) | 128, ...leb(value >>> 7)]
}

function joined(parts: Bytes[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0))
  parts.reduce((at, part) => (whole.set(part, at), at + part.length), 0)
  return whole
}

const sized = (parts: Bytes[]): Bytes[] => [leb(parts.reduce((sum, { length }) => sum + length, 0)), ...parts]

function sectionsOf(module: Uint8Array): Map<number, Uint8Array> {
  const reader = new WasmReader(module.subarray(HEADER_BYTES))
  const sections = new Map<number, Uint8Array>()
  while (!reader.isDone) sections.set(reader.byte(), reader.take(reader.number()))
  return sections
}

function checkType(reader: WasmReader): void {
  if (reader.byte() !== 0x60) throw unsupported('garbage collection')
  for (let side = 0; side < 2; side++) reader.list(() => reader.valueType())
}

function tableSize(reader: WasmReader): number {
  reader.valueType()
  return reader.limits().least
}

function isMutableGlobal(reader: WasmReader): boolean {
  const [isNumber, isMutable] = [reader.valueType(), reader.byte() === 1]
  if (isMutable && !isNumber) throw unsupported('a global that is not a number')
  while (reader.instruction() !== 'end');
  return isMutable
}

function cappedMemory(reader: WasmReader, pages: number): Uint8Array {
  if (reader.number() !== 1) throw unsupported('several memories')
  const { least, most } = reader.limits()
  if (least > pages)
    throw new PackageFault(
      'memory',
      `The module starts with ${least} pages of memory, and may have ${pages}.`,
    )
  return joined([[1, 1], leb(least), leb(Math.min(most, pages))])
}

/** The code that is put into each function. */
interface Charges {
  /** For a pass through it, or through one of its loops. */
  pass(cost: number): Bytes
  /** Before an instruction that takes a length. */
  bulk: Bytes
  afterGrowth: Bytes
}

function meteredBody(body: Uint8Array, charges: Charges, chargesCalls: boolean): Bytes[] {
  const reader = new WasmReader(body)
  const parts: Bytes[] = []
  let copied = 0
  const insert = (code: Bytes, at = reader.at): void =>
    void parts.push(body.subarray(copied, (copied = at)), code)
  const locals = reader
    .list(() => [reader.number(), reader.valueType()] as const)
    .reduce((sum, [count]) => sum + count, 0)
  const pass = charges.pass(1 + Math.floor((body.length + locals) / BYTES_PER_FUEL))
  if (chargesCalls) insert(pass)
  while (!reader.isDone) {
    const [before, instruction] = [reader.at, reader.instruction()]
    if (instruction === 'loop') insert(pass)
    if (instruction === 'bulk') insert(charges.bulk, before)
    if (instruction === 'grow') insert(charges.afterGrowth)
  }
  return sized([...parts, body.subarray(copied)])
}

/**
 * Rewrites a module so that every call and every pass of a loop spends fuel, and asks the host for more through a
 * table when it runs out. That stops it in any engine, with no other thread. Its own memory is capped at `pages`.
 * All that is added comes last in its section, and the module was valid without it, so its own code cannot name it.
 */
export function metered(
  module: Uint8Array<ArrayBuffer>,
  pages: number,
  chargesCalls = true,
): Uint8Array<ArrayBuffer> {
  if (!WebAssembly.validate(module))
    throw new PackageFault('error', 'That is not a valid WebAssembly module.')
  const sections = sectionsOf(module)
  if (sections.has(SECTION.tag)) throw unsupported('exceptions')
  const readerOf = (id: number): WasmReader => new WasmReader(sections.get(id) ?? new Uint8Array(1))
  const itemsOf = <Item>(id: number, read: (reader: WasmReader) => Item): Item[] => {
    const reader = readerOf(id)
    return reader.list(() => read(reader))
  }
  const append = (id: number, items: number[][]): void => {
    const reader = readerOf(id)
    sections.set(id, joined([leb(reader.number() + items.length), reader.take(), ...items]))
  }

  const tickType = itemsOf(SECTION.type, checkType).length
  const tables = itemsOf(SECTION.table, tableSize)
  if (tables.reduce((sum, size) => sum + size, 0) > MOST_TABLE_ENTRIES) throw unsupported('a huge table')
  const globals = itemsOf(SECTION.global, isMutableGlobal)
  const [fuel, grown, length] = [leb(globals.length), leb(globals.length + 1), leb(globals.length + 2)]
  const refuel = [0x41, 0, 0x11, ...leb(tickType), ...leb(tables.length), 0x24, ...fuel]
  // fuel -= cost; if (fuel < 0) fuel = clock[0]()
  const spend = (cost: number[]): number[] => [
    ...[0x23, ...fuel, ...cost, 0x6b, 0x24, ...fuel],
    ...[0x23, ...fuel, 0x41, 0, 0x48, 0x04, 0x40, ...refuel, 0x0b],
  ]
  const charges: Charges = {
    pass: (cost) => spend([0x41, ...leb(cost)]),
    // The length is taken off the stack, costs a sixteenth of itself, and is put back.
    bulk: [0x24, ...length, ...spend([0x23, ...length, 0x41, 4, 0x76]), 0x23, ...length],
    afterGrowth: [0x24, ...grown, ...spend([0x41, ...leb(FUEL)]), 0x23, ...grown],
  }
  const bodies = itemsOf(SECTION.code, (reader) =>
    meteredBody(reader.take(reader.number()), charges, chargesCalls),
  )
  sections.set(SECTION.code, joined([leb(bodies.length), ...bodies.flat()]))
  if (sections.has(SECTION.memory))
    sections.set(SECTION.memory, cappedMemory(readerOf(SECTION.memory), pages))

  const exported = (name: string, kind: number, index: number): number[] => [
    ...[name.length, ...new TextEncoder().encode(name)],
    ...[kind, ...leb(index)],
  ]
  const counter = [0x7f, 1, 0x41, 0, 0x0b]
  append(SECTION.type, [[0x60, 0, 1, 0x7f]])
  append(SECTION.table, [[0x70, 1, 1, 1]])
  append(SECTION.global, [counter, counter, counter])
  append(SECTION.export, [
    exported(ADDED.clock, KIND.table, tables.length),
    exported(ADDED.grown, KIND.global, globals.length + 1),
    ...globals.flatMap((isMutable, index) =>
      isMutable ? [exported(ADDED.global + index, KIND.global, index)] : [],
    ),
    // It would otherwise run before there is a clock.
    ...(sections.has(SECTION.start)
      ? [exported(ADDED.start, KIND.function, readerOf(SECTION.start).number())]
      : []),
  ])
  const kept = ORDER.flatMap((id) => {
    const section = sections.get(id)
    return section ? [[id], ...sized([section])] : []
  })
  return joined([module.subarray(0, HEADER_BYTES), ...kept])
}
