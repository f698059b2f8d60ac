import { sha256 } from '@noble/hashes/sha2'
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64'
import { uniformInt } from 'pure-rand/distribution/uniformInt'
import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus'
import type { RandomGenerator } from 'pure-rand/types/RandomGenerator'

/** Seeded randomness: the same seed gives the same draws on every machine. */
export class Random {
  readonly #seed: string | number[]
  #started: RandomGenerator | undefined

  /** From a seed, or from the `position` of other draws. */
  constructor(seed: string | number[]) {
    this.#seed = seed
  }

  // Hashing keeps one entry's draws from telling anything about the seed, or about another entry's.
  get #generator(): RandomGenerator {
    if (this.#started) return this.#started
    if (typeof this.#seed !== 'string') return (this.#started = xoroshiro128plusFromState(this.#seed))
    const hash = new DataView(sha256(this.#seed).buffer)
    return (this.#started = xoroshiro128plusFromState([0, 4, 8, 12].map((offset) => hash.getInt32(offset))))
  }

  /** How far the draws have got, so that they can go on in a sandbox and then here again. */
  get position(): number[] {
    return [...this.#generator.getState()]
  }

  set position(position: number[]) {
    this.#started = xoroshiro128plusFromState(position)
  }

  /** A whole number from `min` to `max`, both included. */
  int(min: number, max: number): number {
    return uniformInt(this.#generator, min, max)
  }

  /** From 0 up to, but not including, 1. */
  float(): number {
    return uniformFloat64(this.#generator)
  }

  chance(probability: number): boolean {
    return this.float() < probability
  }

  pick<Item>(items: readonly Item[]): Item {
    const item = items.length > 0 ? items[this.int(0, items.length - 1)] : undefined
    if (item === undefined) throw new Error('There is nothing to pick from.')
    return item
  }

  shuffle<Item>(items: readonly Item[]): Item[] {
    return this.sample(items, items.length)
  }

  /** `count` different items in random order, or all of them if there are fewer. */
  sample<Item>(items: readonly Item[], count: number): Item[] {
    const left = [...items]
    const drawn: Item[] = []
    while (drawn.length < count && left.length > 0)
      drawn.push(...left.splice(this.int(0, left.length - 1), 1))
    return drawn
  }
}
