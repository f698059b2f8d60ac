/**
 * The difference between two JSON values. `[]` removes the old value, and `[list]` replaces it with a list. Any
 * longer list is pairs of a place and the patch for it. Anything else replaces the old value as it stands.
 *
 * In a list a place is an index, and -1 sets the length. In an object it is the name of a new field, or for one
 * that is there, its position among the sorted names: most of a patch would otherwise be names.
 */
export type Patch = string | number | boolean | null | object

type Fields = Record<string, unknown>

const LENGTH = -1

const hasFields = (value: unknown): value is Fields => typeof value === 'object' && value !== null

/** Without the undefined ones, which never cross the wire. */
const namesIn = (fields: Fields): string[] =>
  Object.keys(fields)
    .filter((name) => fields[name] !== undefined)
    .sort()

function replacement(value: unknown): Patch {
  if (value === undefined) return []
  return Array.isArray(value) ? [value] : value
}

function diffLists(before: unknown[], after: unknown[]): Patch | undefined {
  const isShorter = after.length < before.length
  if (isShorter && after.length <= 1 && !hasFields(after[0])) return [after]
  let changes: unknown[] | undefined = isShorter ? [LENGTH, after.length] : undefined
  for (let index = 0; index < after.length; index++) {
    const change = diff(before[index], after[index] ?? null)
    if (change !== undefined) (changes ??= []).push(index, change)
  }
  return changes
}

function diffFields(before: Fields, after: Fields): Patch | undefined {
  let changes: unknown[] | undefined
  for (const name in after) {
    const change = diff(before[name], after[name])
    if (change !== undefined) (changes ??= []).push(name, change)
  }
  for (const name in before)
    if (before[name] !== undefined && !Object.hasOwn(after, name)) (changes ??= []).push(name, [])
  if (!changes) return undefined
  const names = namesIn(before)
  for (let at = 0; at < changes.length; at += 2) {
    const position = names.indexOf(String(changes[at]))
    if (position >= 0) changes[at] = position
  }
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

function patchedList(before: unknown[], changes: unknown[]): unknown[] {
  const list = [...before]
  for (let at = 0; at < changes.length; at += 2) {
    const index = Number(changes[at])
    if (index === LENGTH) list.length = Number(changes[at + 1])
    else list[index] = patched(list[index], changes[at + 1])
  }
  return list
}

function patchedFields(before: Fields, changes: unknown[]): Fields {
  const names = namesIn(before)
  let fields = { ...before }
  for (let at = 0; at < changes.length; at += 2) {
    const place = changes[at]
    const name = String(typeof place === 'number' ? names[place] : place)
    const next = patched(before[name], changes[at + 1])
    if (next === undefined) Reflect.deleteProperty(fields, name)
    else if (typeof place === 'number') fields[name] = next
    // Defined, not assigned, so that no name can reach the prototype.
    else fields = { ...fields, [name]: next }
  }
  return fields
}

function patched(value: unknown, patch: unknown): unknown {
  if (!Array.isArray(patch)) return patch
  if (patch.length < 2) return patch[0]
  return Array.isArray(value)
    ? patchedList(value, patch)
    : patchedFields(hasFields(value) ? value : {}, patch)
}

/** Returns a new value that shares every unchanged part with the old one. */
export function applyPatch<Value>(value: Value, patch: Patch | undefined): Value {
  // A patch is only ever made between two values of one type.
  return patch === undefined ? value : (patched(value, patch) as Value)
}

/** `after`, made of the parts of `before` wherever the two are equal, so that a screen redraws only what changed. */
export function sharing<Value>(before: Value, after: Value): Value {
  return applyPatch(before, diff(before, after))
}

/** A deep copy of JSON. For a game's few kilobytes it is several times quicker than a draft behind proxies. */
export function copyOf<Value>(value: Value): Value {
  if (!hasFields(value)) return value
  // Each branch builds the same shape that it was given.
  if (Array.isArray(value)) return value.map(copyOf) as Value
  const copy: Fields = { ...value }
  for (const key in copy) if (hasFields(copy[key])) copy[key] = copyOf(copy[key])
  return copy as Value
}
