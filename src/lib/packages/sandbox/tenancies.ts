const MOST_HELD = 200
const IDLE_MS = 30_000

/** All packages' together, the least recently used first. */
const held = new Map<object, { instance: unknown; usedAt: number }>()
let sweeping: ReturnType<typeof setTimeout> | undefined

function sweep(): void {
  sweeping = undefined
  for (const [tenant, { usedAt }] of held) if (performance.now() - usedAt > IDLE_MS) held.delete(tenant)
  if (held.size > 0) sweepLater()
}

function sweepLater(): void {
  if (sweeping) return
  sweeping = setTimeout(sweep, IDLE_MS / 2)
  // In Node.js, a command must be able to end.
  Object(sweeping).unref?.()
}

export const heldInstances = (): number => held.size

/**
 * Lends a tenant its own instance, which no other ever gets. It is kept for the next call unless this one throws,
 * and one with no tenant is used once.
 */
export function withInstance<Instance, Value>(
  tenant: object | null,
  create: () => Instance,
  work: (instance: Instance) => Value,
): Value {
  if (!tenant) return work(create())
  // A tenant is one game or one package, so it is always given the same kind.
  const instance = (held.get(tenant)?.instance as Instance | undefined) ?? create()
  held.delete(tenant)
  const value = work(instance)
  held.set(tenant, { instance, usedAt: performance.now() })
  if (held.size > MOST_HELD) held.delete(held.keys().next().value ?? tenant)
  sweepLater()
  return value
}
