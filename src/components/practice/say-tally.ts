import { t } from '@/lib/language/words'
import type { Tally } from '@/lib/practice/mastery'

export function sayTally({ right, helped, made }: Tally): string {
  if (right === 0 && helped > 0) return t('{helped} of {made} right with help', { helped, made })
  return helped > 0
    ? t('{right} of {made} right first time, and {helped} more with help', { right, made, helped })
    : t('{right} of {made} right first time', { right, made })
}
