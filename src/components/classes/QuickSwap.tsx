import type { ReactNode } from 'react'
import { Toggle } from '@/components/ui/Toggle'

export function QuickSwap(props: { checked: boolean; onChange(checked: boolean): void }): ReactNode {
  return (
    <Toggle
      label="One-tap change on shared tablets"
      hint="Once a pupil is in on a device, a classmate takes over by tapping their name, with no pictures. Pupils could then open each other’s practice."
      {...props}
    />
  )
}
