import { uptime } from 'node:os'
import { timeLost } from '@/lib/steady-time'

/** Some systems count their uptime in whole seconds. */
const SHORTEST_SUSPEND_MS = 2500
const MOST_GAPS = 1000

/** On Linux the monotonic clock stops while the computer is suspended, and the uptime does not. */
const suspended = (): number => uptime() * 1000 - performance.now()

/** When this process was stopped or asleep. Practice's times are dates, which run on regardless. */
export class Downtime {
  #gaps: { noticedAt: number; ms: number }[] = []
  #lost = timeLost()
  #suspended = suspended()

  /** Asked before anything is stamped with `now`, so a gap that is noticed later than a stamp came after it. */
  read(): { now: number; since(time: number): number } {
    const [lost, asleep, now] = [timeLost(), suspended(), Date.now()]
    const slept = asleep - this.#suspended
    const ms = Math.round(lost - this.#lost + (slept > SHORTEST_SUSPEND_MS ? slept : 0))
    if (ms > 0) this.#gaps = [...this.#gaps, { noticedAt: now, ms }].slice(-MOST_GAPS)
    this.#lost = lost
    this.#suspended = asleep
    const gaps = this.#gaps
    return { now, since: (time) => gaps.reduce((all, gap) => all + (gap.noticedAt > time ? gap.ms : 0), 0) }
  }
}
