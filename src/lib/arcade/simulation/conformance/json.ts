const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null

/** What a value is after it has been stored or sent. */
export function throughJson<Value>(value: Value): Value {
  // `jsonFlaw` is the check that this keeps the type.
  return JSON.parse(JSON.stringify(value)) as Value
}

/** The first part of a value that JSON would lose or change. A field that is undefined counts as absent. */
export function jsonFlaw(value: unknown, path: string): string | undefined {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return undefined
  if (typeof value === 'number') return Number.isFinite(value) ? undefined : `${path} is ${value}`
  if (!isObject(value)) return `${path} is of type ${typeof value}`
  const isList = Array.isArray(value)
  if (!isList && ![Object.prototype, null].includes(Object.getPrototypeOf(value)))
    return `${path} is a ${value.constructor.name}`
  for (const [key, part] of isList ? value.entries() : Object.entries(value)) {
    const flaw = part === undefined && !isList ? undefined : jsonFlaw(part, `${path}.${key}`)
    if (flaw) return flaw
  }
}

const brief = (value: unknown): string => (JSON.stringify(value) ?? 'missing').slice(0, 80)

/** The first place at which two values differ, with what each has there. The order of keys does not count. */
export function difference(one: unknown, other: unknown, path: string): string | undefined {
  if (one === other) return undefined
  if (!isObject(one) || !isObject(other) || Array.isArray(one) !== Array.isArray(other))
    return `${path}: ${brief(one)} against ${brief(other)}`
  for (const key of new Set([...Object.keys(one), ...Object.keys(other)])) {
    const found = difference(one[key], other[key], `${path}.${key}`)
    if (found) return found
  }
}

export function deepFreeze<Value>(value: Value): Value {
  if (isObject(value)) Object.values(Object.freeze(value)).forEach(deepFreeze)
  return value
}
