import type { Visitor } from './visitor'

/** A reload or a blip in the Wi-Fi is shorter than this, and goes unremarked. */
export const AWAY_AFTER_MS = 4000

/** Who is connected to a room, and since when the others have not been. */
export class Attendance {
  readonly visitors = new Set<Visitor>()
  readonly #connections = new Map<string, number>()
  readonly #lastSeen = new Map<string, number>()
  readonly #openedAt = performance.now()

  add(visitor: Visitor): void {
    this.visitors.add(visitor)
    if (!visitor.isScreen)
      this.#connections.set(visitor.memberId, (this.#connections.get(visitor.memberId) ?? 0) + 1)
  }

  /** False if the visitor was gone already. */
  remove(visitor: Visitor): boolean {
    if (!this.visitors.delete(visitor)) return false
    if (visitor.isScreen) return true
    const left = (this.#connections.get(visitor.memberId) ?? 1) - 1
    if (left > 0) this.#connections.set(visitor.memberId, left)
    else this.#connections.delete(visitor.memberId)
    this.see(visitor.memberId)
    return true
  }

  /** Notes a sign of life from a member who may have no socket yet. */
  see(memberId: string): void {
    this.#lastSeen.set(memberId, performance.now())
  }

  /** Members with a socket open, other than a projector's. */
  get connected(): string[] {
    return [...this.#connections.keys()]
  }

  connectionsOf(memberId: string): number {
    return this.#connections.get(memberId) ?? 0
  }

  /** Milliseconds since the member was last connected; 0 while they are. */
  absence(memberId: string): number {
    return this.#connections.has(memberId)
      ? 0
      : performance.now() - (this.#lastSeen.get(memberId) ?? this.#openedAt)
  }

  readonly isHere = (memberId: string): boolean | null =>
    this.#connections.has(memberId) || (this.absence(memberId) < AWAY_AFTER_MS ? null : false)
}
