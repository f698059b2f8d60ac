'use client'
import { useInsertionEffect, useState } from 'react'

type Actions = Record<string, (...args: never[]) => unknown>

function relayTo<Given extends Actions>(first: Given): { relays: Given; follow(next: Given): void } {
  let latest = first
  const relays = Object.keys(first).map((name) => [name, (...args: never[]) => latest[name]?.(...args)])
  return { relays: Object.fromEntries(relays), follow: (next) => void (latest = next) }
}

/**
 * The same functions on every render, each of which runs its latest namesake. They are for events and effects: while
 * a screen renders, they still see the render before.
 */
export function useActions<Given extends Actions>(actions: Given): Given {
  const [{ relays, follow }] = useState(() => relayTo(actions))
  // Sooner than any child's effect, which may call one.
  useInsertionEffect(() => follow(actions))
  return relays
}
