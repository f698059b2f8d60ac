// How trains and computer racers move between events. The server judges by these, and screens draw by them.
import { START_MS } from './course'
import type { Motion, Rival } from './types'

export const TICK_MS = 100
const DISTANCE_PER_MOMENTUM = 0.015
/** Rounding must not leave anybody a hair short of a mark. */
export const HAIR = 1e-9

export const tickAt = (time: number): number => Math.floor(time / TICK_MS)

/** The sum of the ticks up to `tick`, each of which takes off some momentum and then moves by what is left. */
export function coast(from: Motion, tick: number): Motion {
  const ticks = Math.max(0, tick - from.tick)
  const drop = (from.loss * TICK_MS) / 1000
  const moving = Math.min(ticks, Math.floor(from.momentum / drop))
  const travelled = DISTANCE_PER_MOMENTUM * moving * (from.momentum - (drop * (moving + 1)) / 2)
  return {
    tick: from.tick + ticks,
    position: from.position + travelled,
    momentum: Math.max(0, from.momentum - drop * ticks),
    loss: from.loss,
  }
}

/** The tick at which a coasting train reaches or passes a mark, or null if it stops short. */
export function tickReaching(from: Motion, mark: number): number | null {
  for (let tick = from.tick; ; tick++) {
    const { position, momentum } = coast(from, tick)
    if (position >= mark - HAIR) return tick
    if (momentum === 0) return null
  }
}

/** A train between two ticks, for drawing. */
export function trainAt(from: Motion, time: number): Pick<Motion, 'position' | 'momentum'> {
  const [before, after] = [coast(from, tickAt(time)), coast(from, tickAt(time) + 1)]
  const share = (time % TICK_MS) / TICK_MS
  return {
    position: before.position + share * (after.position - before.position),
    momentum: before.momentum + share * (after.momentum - before.momentum),
  }
}

/** Follows a rival through each stretch of steady speed, until a time or a mark, whichever is first. */
function run(rival: Rival, until: number, mark: number): { at: number; position: number } {
  let { at, position } = rival
  while (at < until && position < mark - HAIR) {
    const second = Math.floor((at - START_MS) / 1000)
    const isHurrying = position < rival.hurryUntil - HAIR
    const gust = rival.gusts[second % rival.gusts.length] ?? 1
    const speed =
      (rival.speed * gust * (1 + rival.gain * Math.floor(second / 60)) * (isHurrying ? 2 : 1)) / 1000
    const nextMark = isHurrying ? Math.min(mark, rival.hurryUntil) : mark
    const arrival = at + (nextMark - position) / speed
    const end = Math.min(until, START_MS + 1000 * (second + 1), arrival)
    position = end === arrival ? nextMark : position + speed * (end - at)
    at = end
  }
  return { at, position }
}

export function rivalAt(rival: Rival, time: number, goal: number | null): number {
  return run(rival, time, goal ?? Infinity).position
}

/** The game time at which a rival reaches a mark; Infinity while it stands waiting. */
export function timeReaching(rival: Rival, mark: number): number {
  return rival.speed === 0 ? Infinity : run(rival, Infinity, mark).at
}
