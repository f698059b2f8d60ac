'use client'
import { useSyncExternalStore } from 'react'
import { Listeners } from '@/lib/arcade/client/connection'
import { onStoredElsewhere, readStored, writeStored } from '@/lib/browser-storage'

/** One choice that this device remembers, and that applies on every page and in every tab. */
export interface Preference<Value> {
  readonly fallback: Value
  get(): Value
  set(value: Value): void
  /** Stands in for the stored choice until the returned function is called, or a choice is made. */
  overrule(value: Value): () => void
  subscribe(listener: () => void): () => void
}

/** The first option is the default, and also stands in for a stored value that is not an option. */
export function definePreference<const Value>(
  name: string,
  options: readonly [Value, ...Value[]],
): Preference<Value> {
  const key = `abacade.${name}`
  const listeners = new Listeners<[]>()
  const [fallback] = options
  let cached: Value | undefined
  let overruled: { value: Value }[] = []
  const read = (): Value => {
    const stored = readStored(key)
    return options.find((option) => option === stored) ?? fallback
  }
  const adopt = (value: Value): void => {
    cached = value
    listeners.tell()
  }
  if (typeof window !== 'undefined') onStoredElsewhere(key, () => adopt(read()))
  return {
    fallback,
    get: () => overruled.at(-1)?.value ?? (cached ??= read()),
    overrule(value) {
      const own = { value }
      overruled.push(own)
      listeners.tell()
      return () => {
        overruled = overruled.filter((other) => other !== own)
        listeners.tell()
      }
    },
    set(value) {
      overruled = []
      writeStored(key, value)
      adopt(value)
    },
    subscribe: listeners.add,
  }
}

export function usePreference<Value>(preference: Preference<Value>): Value {
  return useSyncExternalStore(preference.subscribe, preference.get, () => preference.fallback)
}
