import { PackageFault } from './fault'
import { ADDED, FUEL } from './meter'

/** A longer gap between two ticks is the computer's doing, such as a sleep or a collection, and is not charged. */
const LONGEST_TICK_MS = 25

/** `(import "" "" (func (result i32))) (export "" (func 0))`: a table takes only WebAssembly's own functions. */
const WRAPPER = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 127, 2, 5, 1, 0, 0, 0, 0, 7, 4, 1, 0, 0, 0]

// Calls are synchronous, so one stopwatch serves every sandbox.
let watch = { mostMs: 0, spent: 0, at: 0 }
let wrappedTick: WebAssembly.ExportValue | undefined

function tick(): number {
  const now = performance.now()
  watch.spent += Math.min(now - watch.at, LONGEST_TICK_MS)
  watch.at = now
  if (watch.spent > watch.mostMs)
    throw new PackageFault('time', `One call took more than ${watch.mostMs} ms.`)
  return FUEL
}

/** Stops the metered code that `work` calls once it has had its time. Time in an inner `timed` is not the outer's. */
export function timed<Value>(mostMs: number, work: () => Value): Value {
  const outer = watch
  watch = { mostMs, spent: 0, at: performance.now() }
  try {
    return work()
  } finally {
    watch = outer
    watch.at = performance.now()
  }
}

/** Instantiates a module that `metered` made, and returns its exports. */
export function instantiate(module: WebAssembly.Module, imports?: WebAssembly.Imports): WebAssembly.Exports {
  wrappedTick ??= new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array(WRAPPER)), {
    '': { '': tick },
  }).exports['']
  const { exports } = new WebAssembly.Instance(module, imports)
  const clock = exports[ADDED.clock]
  if (clock instanceof WebAssembly.Table) clock.set(0, wrappedTick)
  return exports
}
