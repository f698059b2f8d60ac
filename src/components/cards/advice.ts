import { isRefusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { PRINT_ADVICE } from '@/lib/cards/sheets'
import { t, worded } from '@/lib/language/words'
import type { Printout } from '@/lib/print/shapes'

export function adviceFor(printout: Printout | Refusal): string | undefined {
  return isRefusal(printout)
    ? undefined
    : `${t('{count, plural, one {# sheet} other {# sheets}}', { count: printout.pageCount / 2 })}. ${worded(PRINT_ADVICE)}`
}
