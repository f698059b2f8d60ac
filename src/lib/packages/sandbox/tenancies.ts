const MOST_HELD = 200
const IDLE_MS = 60_000
/** Reading a script holds up every room for a moment, so it is kept through a pause in the lesson. */
const LOADED_IDLE_MS = 15 * 60_000

/** All packages' together, the least recently used first. */
const held = new Map<object, { instance: unknown; until: number }>()
let sweeping: ReturnType<typeof setTimeout> | undefined

function sweep(): void {
  sweeping = undefined
  for (const [tenant, { until }] of held) if (performance.now() > until) held.delete(tenant)
  if (held.size > 0) sweepLater()
}

function sweepLater(): void {
  if (sweeping) return
  sweeping = setTimeout(sweep, IDLE_MS / 2)
  // In Node.js, a command must be able to end.
  Object(sweeping).unref?.()
}

/**
 * Lends a tenant its own instance, which no other ever gets. It is kept for the next call unless this one throws,
 * and one with no tenant is used once.
 */
export function withInstance<Instance, Value>(
  tenant: object | null,
  create: () => Instance,
  work: (instance: Instance) => Value,
  idleMs = IDLE_MS,
): Value {
  if (!tenant) return work(create())
  // A tenant is one game or one package, so it is always given the same kind.
  const instance = (held.get(tenant)?.instance as Instance | undefined) ?? create()
  held.delete(tenant)
  const value = work(instance)
  held.set(tenant, { instance, until: performance.now() + idleMs })
  if (held.size > MOST_HELD) held.delete(held.keys().next().value ?? tenant)
  sweepLater()
  return value
}

/** A package's rules, ready to be copied for each game. */
export function loadedOnce<Loaded>(owner: object, load: () => Loaded): Loaded {
  return withInstance(owner, load, (loaded) => loaded, LOADED_IDLE_MS)
}
