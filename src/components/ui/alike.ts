import { isValidElement } from 'react'

/** For `memo`: whether the props are the same, where an element is the same as one of its type with the same props. */
export function areAlike(before: object, after: object): boolean {
  const entries = Object.entries(after)
  return (
    entries.length === Object.keys(before).length &&
    entries.every(([name, value]) => {
      const old: unknown = Reflect.get(before, name)
      if (Object.is(old, value)) return true
      if (!isValidElement<object>(old) || !isValidElement<object>(value)) return false
      return old.type === value.type && old.key === value.key && areAlike(old.props, value.props)
    })
  )
}
