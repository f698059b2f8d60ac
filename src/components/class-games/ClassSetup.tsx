import type { ReactNode } from 'react'
import { SourcePicker } from '@/components/questions/SourcePicker'
import { t } from '@/lib/language/words'

export function ClassSetup(): ReactNode {
  return <SourcePicker builtIn={t("Sums at each player's own level")} />
}
