import { setTimeout as sleep } from 'node:timers/promises'
import { MISS_SHOWN_MS, PAIRS } from './peers/deal.mjs'

const MOVES_PER_SECOND = 5
/** The deal, every pair, and one miss. */
const MOVES_PER_GAME = 1 + 2 * PAIRS + 2
/** What is left of a game's time after the miss has been shown, shared among the moves. */
export const USUAL_GAP_MS =
  ((1000 * MOVES_PER_GAME) / MOVES_PER_SECOND - MISS_SHOWN_MS) / (MOVES_PER_GAME - 1)

function pairsIn(deck) {
  const byValue = new Map()
  deck.forEach(({ value }, index) => byValue.set(value, [...(byValue.get(value) ?? []), index]))
  return [...byValue.values()]
}

/** One room that plays the same script on any engine, and notes how long each flip takes to reach the others. */
export class Table {
  #awaited = null
  #due = 0
  #headStart = 0

  /** `pace` is shared by all tables: `{ gap, moves, delays, sent, isOver }`. */
  static async open(openRoom, options, pace) {
    const table = Object.assign(new Table(), { devices: options.devices, pace })
    table.room = await openRoom({ ...options, onUpdate: (device) => table.#look(device) })
    return table
  }

  async play(seed) {
    const { room, pace } = this
    this.#due = performance.now() + Math.random() * USUAL_GAP_MS
    // Each table rushes a different part of its first game, so that at any moment they are at all its stages.
    this.#headStart = seed % (MOVES_PER_GAME - 2)
    for (; !pace.isOver; seed++) {
      const round = room.round(0)
      await this.#move(
        () => room.deal(seed),
        (device) => room.round(device) !== round,
      )
      if (pace.isOver) return
      const pairs = pairsIn(await room.deck(seed))
      const missAt = seed % (PAIRS - 1)
      for (const [number, pair] of pairs.entries()) {
        if (number === missAt && pace.gap === USUAL_GAP_MS && !room.hear)
          await this.#miss(pair[0], pairs[number + 1][0])
        for (const index of pair) await this.#flip(index)
      }
    }
  }

  async #miss(...indexes) {
    for (const index of indexes) await this.#flip(index)
    if (this.pace.isOver) return
    this.room.missed?.(...indexes)
    await this.#until((device) => !this.room.isUp(device, indexes[0]))
    this.#due += MISS_SHOWN_MS - this.pace.gap
  }

  #flip(index) {
    return this.#move(
      () => this.room.flip(index),
      (device) => this.room.isUp(device, index),
      this.room.current(),
    )
  }

  async #move(send, isShownOn, mover) {
    // Falling behind is not made up for with a burst: it shows as a lower rate.
    this.#due = Math.max(this.#due, performance.now())
    if (!this.pace.isOver) await sleep(this.#due - performance.now())
    if (this.pace.isOver) return
    if (this.#headStart-- <= 0) this.#due += this.pace.gap * (0.9 + 0.2 * Math.random())
    const shown = this.#until(isShownOn, mover)
    const move = { at: performance.now() }
    send()
    this.pace.moves++
    this.pace.sent.push(move)
    await shown
    move.shownAt = performance.now()
  }

  #until(isShownOn, mover) {
    const waiting = new Set(Array.from({ length: this.devices }, (_, device) => device))
    return new Promise(
      (resolve) => (this.#awaited = { isShownOn, mover, waiting, resolve, sentAt: performance.now() }),
    )
  }

  #look(device) {
    const awaited = this.#awaited
    if (!awaited?.waiting.has(device) || !awaited.isShownOn(device)) return
    if (awaited.mover !== undefined && awaited.mover !== device)
      this.pace.delays.push(performance.now() - awaited.sentAt)
    awaited.waiting.delete(device)
    if (awaited.waiting.size === 0) awaited.resolve()
  }
}
