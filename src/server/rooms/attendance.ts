import { steadyNow } from '@/lib/steady-time'
import type { Visitor } from './visitor'

/** A reload or a blip in the Wi-Fi is shorter than this, and goes unremarked. */
const AWAY_AFTER_MS = 4000

/** Who is connected to a room, on this server or another, and since when the others have not been. */
export class Attendance {
  /** On this server. */
  readonly visitors = new Set<Visitor>()
  readonly #connections = new Map<string, number>()
  readonly #lastSeen = new Map<string, number>()
  readonly #openedAt = steadyNow()
  #elsewhere: ReadonlySet<string> | null = null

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
    this.#lastSeen.set(memberId, steadyNow())
  }

  /** Null says that no other server has a socket in the room. */
  setElsewhere(members: string[] | null): void {
    for (const memberId of this.#elsewhere ?? []) this.see(memberId)
    this.#elsewhere = members && new Set(members)
  }

  /** Whether another server has sockets in the room too. */
  get isSplit(): boolean {
    return this.#elsewhere !== null
  }

  /** Members with a socket open on this server, other than a projector's. */
  get connectedHere(): string[] {
    return [...this.#connections.keys()]
  }

  get connected(): string[] {
    return [...new Set([...this.#connections.keys(), ...(this.#elsewhere ?? [])])]
  }

  /** Milliseconds since the member was last connected; 0 while they are. */
  absence(memberId: string): number {
    return this.#isConnected(memberId) ? 0 : steadyNow() - (this.#lastSeen.get(memberId) ?? this.#openedAt)
  }

  readonly isHere = (memberId: string): boolean | null =>
    this.#isConnected(memberId) || (this.absence(memberId) < AWAY_AFTER_MS ? null : false)

  #isConnected(memberId: string): boolean {
    return this.#connections.has(memberId) || (this.#elsewhere?.has(memberId) ?? false)
  }
}
