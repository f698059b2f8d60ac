import { isRefusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { PRINT_ADVICE } from '@/lib/cards/sheets'
import type { Printout } from '@/lib/print/shapes'
import { counted } from '@/lib/plural'

export function adviceFor(printout: Printout | Refusal): string | undefined {
  return isRefusal(printout) ? undefined : `${counted(printout.pageCount / 2, 'sheet')}. ${PRINT_ADVICE}`
}
