import { giveWay } from '@/lib/slices'
import { SerialByKey } from '../serial'

/**
 * For what a whole club keeps asking for. Those who ask while one reading waits to begin share it, so each answer is
 * as fresh as its question, and the busier the server is, the more of them one reading serves.
 */
export class SharedReads<Value> {
  readonly #waiting = new Map<string, Promise<Value>>()
  readonly #serial = new SerialByKey()

  read(key: string, work: () => Promise<Value>): Promise<Value> {
    const reading =
      this.#waiting.get(key) ??
      this.#serial.take(key, async () => {
        await giveWay()
        this.#waiting.delete(key)
        return work()
      })
    this.#waiting.set(key, reading)
    return reading
  }
}
