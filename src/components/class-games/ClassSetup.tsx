import type { ReactNode } from 'react'
import { SourcePicker } from '@/components/questions/SourcePicker'

export function ClassSetup(): ReactNode {
  return <SourcePicker builtIn="Sums at each player's own level" />
}
