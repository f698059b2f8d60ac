import { phrase } from '@/lib/language/phrase'
import { LIMITS } from './arcade/protocol/limits'
import { refusal, RefusalError } from './arcade/protocol/refusal'
import type { Job } from './slices'

const DEEPEST = 32
const TOO_INTRICATE = refusal(
  'too-large',
  phrase('That has too many parts: the most is {bodyMembers} in one list, and {bodyValues} in all.', {
    bodyMembers: LIMITS.bodyMembers,
    bodyValues: LIMITS.bodyValues,
  }),
)
const NOT_SPACE = /[^ \t\n\r]|$/g
const AFTER_SCALAR = /[,\]}]|$/g

/** Just past the quote that closes the string which opens at `from`, or `Infinity` if that is not before `until`. */
function endOfString(text: string, from: number, until: number): number {
  for (let at = text.indexOf('"', from + 1); at >= 0 && at < until; at = text.indexOf('"', at + 1)) {
    let slashes = 0
    while (text[at - 1 - slashes] === '\\') slashes++
    if (slashes % 2 === 0) return at + 1
  }
  return Infinity
}

/** Where the list or object at `from` ends and about how many values it has, if it ends before `until`. */
function skim(text: string, from: number, until: number): { end: number; values: number } | undefined {
  for (let [at, depth, values] = [from, 0, 0]; at < until; at++) {
    const sign = text[at]
    if (sign === '"') at = endOfString(text, at, until) - 1
    else if (sign === ',') values++
    else if (sign === '[' || sign === '{') [depth, values] = [depth + 1, values + 1]
    else if ((sign === ']' || sign === '}') && --depth === 0) return { end: at + 1, values }
  }
}

/**
 * `JSON.parse`, which is given no list or object longer than `piece`. Unless the text is the arcade's own, one
 * that would fill memory with tiny values is refused.
 */
export function* parsingJson(text: string, { isOwn = false, piece = 64_000 } = {}): Job<unknown> {
  if (text.length <= piece) return JSON.parse(text)
  let [at, values] = [0, 0]
  const find = (pattern: RegExp): number => ((pattern.lastIndex = at), pattern.exec(text)?.index ?? at)
  const takes = (sign: string): boolean => text[(at = find(NOT_SPACE))] === sign && ++at > 0
  const parseUpTo = (end: number): unknown => JSON.parse(text.slice(at, (at = end)))
  const broken = (): Error => new SyntaxError(phrase('The JSON is broken at position {at}.', { at }))

  function* value(depth: number): Job<unknown> {
    yield
    const sign = text[(at = find(NOT_SPACE))]
    if (sign === '"') return parseUpTo(endOfString(text, at, Infinity))
    if (sign !== '[' && sign !== '{') return parseUpTo(find(AFTER_SCALAR))
    const short = skim(text, at, Math.min(text.length, at + piece))
    values += short?.values ?? 0
    if (short) return parseUpTo(short.end)

    at++
    const [close, whole] = sign === '[' ? [']', []] : ['}', {}]
    if (takes(close)) return whole
    for (let count = 0; ; count++) {
      if (!isOwn && (++values > LIMITS.bodyValues || count >= LIMITS.bodyMembers || depth > DEEPEST))
        throw new RefusalError(TOO_INTRICATE)
      const key = sign === '[' ? count : yield* value(depth + 1)
      if (sign === '{' && (typeof key !== 'string' || !takes(':'))) throw broken()
      // Defined, not assigned, so that no name can reach the prototype.
      const member = { value: yield* value(depth + 1), writable: true, enumerable: true, configurable: true }
      Object.defineProperty(whole, String(key), member)
      if (takes(close)) return whole
      if (!takes(',')) throw broken()
    }
  }

  const parsed = yield* value(0)
  if (find(NOT_SPACE) < text.length) throw broken()
  return parsed
}

/** Ask before a schema does: zod describes every fault that it finds, at a cost for each. */
export function hasMoreValues(value: unknown, most: number): boolean {
  const found = [value]
  for (const next of found) {
    if (typeof next !== 'object' || next === null) continue
    for (const inner of Object.values(next)) if (found.push(inner) > most) return true
  }
  return false
}
