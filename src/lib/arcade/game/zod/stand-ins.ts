// What `#zod` is in a browser. zod is an eighth of a room's page, where the server does all the checking, so a game's
// schemas may be declared without it. Each becomes the real one if the page later needs the engine.
import { loan } from './loan'
import type * as Real from './real'

const REAL = Symbol('real')
const CHAINING =
  /^(default|meta|min|max|length|multipleOf|regex|trim|refine|optional|nullable|overwrite|extend)$/

/** zod knows a schema by its identity, so it is never handed a stand-in. */
function realOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(realOf)
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value
  const entries = () => Object.entries(value).map(([key, inner]) => [key, realOf(inner)])
  return Reflect.get(value, REAL) ?? Object.fromEntries(entries())
}

const call = (owner: object, name: string, args: unknown[]): object =>
  Reflect.apply(Reflect.get(owner, name), owner, args.map(realOf))

function standIn(make: () => object): object {
  let made: object | undefined
  const real = (): object => (made ??= make())
  function get(_: object, key: string | symbol): unknown {
    if (loan.zod) return key === REAL ? real() : Reflect.get(real(), key)
    // It is asked only about what the server has checked, or is about to.
    if (key === 'safeParse') return (data: unknown) => ({ success: true, data })
    if (typeof key === 'string' && CHAINING.test(key))
      return (...args: unknown[]) => standIn(() => call(real(), key, args))
    throw new Error(`A schema's ${String(key)} needs zod. Take this game out of playsWithoutZod.`)
  }
  return new Proxy({}, { get })
}

type Builder = (...args: unknown[]) => object

function builder(name: keyof typeof Real): Builder {
  return (...args) => {
    const make = (): object => call(loan.zod ?? {}, name, args)
    return loan.zod ? make() : standIn(make)
  }
}

const [enumOf, nullOf] = [builder('enum'), builder('null')]
export { enumOf as enum, nullOf as null }
export const any: Builder = builder('any')
export const array: Builder = builder('array')
export const boolean: Builder = builder('boolean')
export const custom: Builder = builder('custom')
export const discriminatedUnion: Builder = builder('discriminatedUnion')
export const int: Builder = builder('int')
export const lazy: Builder = builder('lazy')
export const literal: Builder = builder('literal')
export const nullable: Builder = builder('nullable')
export const number: Builder = builder('number')
export const object: Builder = builder('object')
export const optional: Builder = builder('optional')
export const partialRecord: Builder = builder('partialRecord')
export const record: Builder = builder('record')
export const strictObject: Builder = builder('strictObject')
export const string: Builder = builder('string')
export const tuple: Builder = builder('tuple')
export const union: Builder = builder('union')
export const unknown: Builder = builder('unknown')
