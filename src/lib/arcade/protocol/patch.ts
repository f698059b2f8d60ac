/**
 * The difference between two JSON values. A string, number, boolean or null replaces the old value, as does
 * `[value]`; `[]` removes it; an object patches the fields or indexes it names, and `length` shortens a list.
 */
export type Patch = string | number | boolean | null | [unknown] | [] | { [key: string]: Patch }

type Fields = Record<string, unknown>

const hasFields = (value: unknown): value is Fields => typeof value === 'object' && value !== null

function replacement(value: unknown): Patch {
  if (value === undefined) return []
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value
  return typeof value === 'number' ? value : [value]
}

function diffLists(before: unknown[], after: unknown[]): Patch | undefined {
  if (after.length === 0) return before.length === 0 ? undefined : [after]
  let changes: Record<string, Patch> | undefined
  for (let index = 0; index < after.length; index++) {
    const change = diff(before[index], after[index])
    if (change !== undefined) (changes ??= {})[index] = change
  }
  if (after.length < before.length) (changes ??= {}).length = after.length
  return changes
}

function diffFields(before: Fields, after: Fields): Patch | undefined {
  let changes: Record<string, Patch> | undefined
  for (const key in after) {
    const change = diff(before[key], after[key])
    if (change !== undefined) (changes ??= {})[key] = change
  }
  for (const key in before) if (!Object.hasOwn(after, key)) (changes ??= {})[key] = []
  return changes
}

/** Undefined when nothing differs. */
export function diff(before: unknown, after: unknown): Patch | undefined {
  if (before === after) return undefined
  if (!hasFields(before) || !hasFields(after)) return replacement(after)
  if (Array.isArray(before) && Array.isArray(after)) return diffLists(before, after)
  if (Array.isArray(before) || Array.isArray(after)) return replacement(after)
  return diffFields(before, after)
}

function patched(value: unknown, patch: Patch): unknown {
  if (Array.isArray(patch)) return patch[0]
  if (!hasFields(patch)) return patch
  const changes = Object.entries(patch)
  if (Array.isArray(value)) {
    const list: unknown[] = value.slice(0, typeof patch.length === 'number' ? patch.length : undefined)
    for (const [key, change] of changes)
      if (key !== 'length') list[Number(key)] = patched(list[Number(key)], change)
    return list
  }
  const fields = new Map(Object.entries(hasFields(value) ? value : {}))
  for (const [key, change] of changes) {
    const next = patched(fields.get(key), change)
    if (next === undefined) fields.delete(key)
    else fields.set(key, next)
  }
  return Object.fromEntries(fields)
}

/** Returns a new value that shares every unchanged part with the old one. */
export function applyPatch<Value>(value: Value, patch: Patch | undefined): Value {
  // A patch is only ever made between two values of one type.
  return patch === undefined ? value : (patched(value, patch) as Value)
}
