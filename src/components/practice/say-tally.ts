import type { Tally } from '@/lib/practice/mastery'

export function sayTally({ right, helped, made }: Tally): string {
  if (right === 0 && helped > 0) return `${helped} of ${made} right with help`
  return `${right} of ${made} right first time${helped > 0 ? `, and ${helped} more with help` : ''}`
}
