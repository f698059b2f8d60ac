import { cloneElement, createElement, Fragment, isValidElement, type ReactNode } from 'react'
import { t } from '@/lib/language/words'

// A value goes through the catalogue as a marker, so that users' text is never searched for tags.
const PARTS = /<(\w+)>(.*?)<\/\1>|\u2068?\0(\w+)\0\u2069?/s

function draw(text: string, values: Record<string, ReactNode>): ReactNode[] {
  const found = PARTS.exec(text)
  if (!found) return [text]
  const [whole, tag, inside = '', name = ''] = found
  const value = values[tag ?? name]
  return [
    text.slice(0, found.index),
    tag && isValidElement(value) ? cloneElement(value, {}, ...draw(inside, values)) : value,
    ...draw(text.slice(found.index + whole.length), values),
  ]
}

/** As `t`, with elements: one can be a `{value}`, or go `<b>around words</b>`. */
export function rich(message: string, values: Record<string, ReactNode>): ReactNode {
  const marked = Object.entries(values).map(([name, value]) => [
    name,
    typeof value === 'number' ? value : `\0${name}\0`,
  ])
  return createElement(Fragment, null, ...draw(t(message, Object.fromEntries(marked)), values))
}
