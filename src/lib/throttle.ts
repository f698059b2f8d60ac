/** Passes on at most one call per interval. The latest call is never lost: it goes out when the interval ends. */
export function throttle<Args extends unknown[]>(
  interval: number,
  send: (...args: Args) => void,
): (...args: Args) => void {
  let resting = false
  let latest: Args | null = null
  const fire = (...args: Args): void => {
    latest = resting ? args : null
    if (resting) return
    resting = true
    send(...args)
    setTimeout(() => {
      resting = false
      if (latest) fire(...latest)
    }, interval)
  }
  return fire
}
