import type { Random } from 'abacade/sdk/rules'

export const KINDS = ['star', 'drop', 'heart'] as const
export const PATHS = 5
/** A swarm takes a step at each tick, and reaches the lantern at the last. */
export const TICK_MS = 1500
export const STEPS = 15
/** Where each kind's tower stands on a path. It reaches one step either way. */
export const TOWER_STEPS = [4, 7, 10]
const REACH = 3
/** How many times better a tower is against its own kind. */
const MATCH = 4
export const FULL_LIGHT = 1000
export const MOTHS = 5

export interface Swarm {
  path: number
  /** A place in `KINDS`. */
  kind: number
  /** In hundredths of what its wave is measured against. */
  might: number
}

export interface FlyingSwarm extends Swarm {
  id: number
  step: number
  full: number
  left: number
}

export interface Wave {
  swarms: Swarm[]
  /** The tick at which it sets out. */
  at: number
}

export interface Keep {
  /** The sparks in each tower, by path and then by kind. They only ever rise. */
  towers: number[][]
  keepers: Record<string, { sparks: number; earned: number; built: number }>
  present: number
  tick: number
  light: number
  waves: number
  next: Wave | null
  flying: FlyingSwarm[]
  /** In hundredths of an answer: what the players could have answered so far, and by the last wave. */
  effort: number
  effortBefore: number
  shooed: number
  /** In hundredths: no two nights are alike. */
  mood: number
}

/** What a path's towers do to a kind of moth as it flies past them all. */
export const defenceOf = (towers: readonly number[], kind: number): number =>
  100 * REACH * towers.reduce((sum, sparks, own) => sum + sparks * (own === kind ? MATCH : 1), 0)

/**
 * What a swarm can stand. At a might of 100 that is the defence of a class which was always right, had spread its
 * older sparks evenly, and has put its newest into the matching towers.
 */
export function strengthOf(
  { effort, effortBefore }: Pick<Keep, 'effort' | 'effortBefore'>,
  { might }: Swarm,
  swarms: number,
): number {
  const spread = (effortBefore * (MATCH + KINDS.length - 1)) / (PATHS * KINDS.length)
  const aimed = ((effort - effortBefore) * MATCH) / swarms
  return Math.max(1, Math.round((REACH * (spread + aimed) * might) / 100))
}

/** Waves widen and strengthen as the night goes on, which `progress` is the share of. */
export function planWave(at: number, progress: number, might: number, random: Random): Wave {
  const count = Math.min(PATHS, 2 + Math.floor(progress * 4))
  const gust = random.int(85, 115)
  const paths = random.sample([...Array(PATHS).keys()], count).sort()
  return {
    at,
    swarms: paths.map((path) => ({
      path,
      kind: random.int(0, KINDS.length - 1),
      might: Math.round((might * (70 + 60 * progress) * gust) / 10_000),
    })),
  }
}

export function launch(keep: Keep, { swarms }: Wave): void {
  keep.waves++
  for (const swarm of swarms) {
    const full = strengthOf(keep, swarm, swarms.length)
    keep.flying.push({ ...swarm, id: keep.waves * PATHS + swarm.path, step: 0, full, left: full })
  }
  keep.effortBefore = keep.effort
  keep.next = null
}

export const towerAt = (step: number): number => TOWER_STEPS.findIndex((place) => Math.abs(place - step) <= 1)

/** Moves every swarm a step. A whole swarm that reaches the lantern takes `harm` of its light. */
export function fly(keep: Keep, harm: number): void {
  keep.flying = keep.flying.filter(({ left, step }) => left > 0 && step < STEPS)
  for (const swarm of keep.flying) {
    const tower = towerAt(++swarm.step)
    const sparks = keep.towers[swarm.path]?.[tower] ?? 0
    swarm.left = Math.max(0, swarm.left - 100 * sparks * (tower === swarm.kind ? MATCH : 1))
    if (swarm.left === 0) keep.shooed++
    else if (swarm.step === STEPS)
      keep.light = Math.max(0, keep.light - Math.ceil((harm * swarm.left) / swarm.full))
  }
}
