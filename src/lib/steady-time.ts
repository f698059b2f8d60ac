const BEAT_MS = 250
/** A process that misses this much was asleep or stopped, and nobody could play. */
const GAP_MS = 1500

let watchers = 0
let beating: ReturnType<typeof setInterval> | undefined
let lastRead = 0
let lost = 0

/** Like `performance.now()`, less the gaps in which the process did not run, as long as they are being watched for. */
export function steadyNow(): number {
  const now = performance.now()
  if (watchers > 0 && now - lastRead > GAP_MS) lost += now - lastRead - BEAT_MS
  lastRead = now
  return now - lost
}

/** All the gaps so far, in milliseconds. */
export function timeLost(): number {
  steadyNow()
  return lost
}

/** Tells a gap from a quiet spell, until the returned function is called. */
export function watchForGaps(): () => void {
  steadyNow()
  if (watchers++ === 0) beating = setInterval(steadyNow, BEAT_MS)
  return () => {
    if (--watchers === 0) clearInterval(beating)
  }
}
