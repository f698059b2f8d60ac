/** The places in the memory that a job shares with the server: the worker is too busy to hear a message. */
export const GAUGE = { done: 0, total: 1, isAbandoned: 2 } as const

export function newGauge(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(Object.keys(GAUGE).length * Int32Array.BYTES_PER_ELEMENT))
}
