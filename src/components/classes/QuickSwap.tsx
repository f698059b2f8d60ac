import type { ReactNode } from 'react'
import { Toggle } from '@/components/ui/Toggle'
import { t } from '@/lib/language/words'

export function QuickSwap(props: { checked: boolean; onChange(checked: boolean): void }): ReactNode {
  return (
    <Toggle
      label={t('One-tap change on shared tablets')}
      hint={t(
        'Once a pupil is in on a device, a classmate takes over by tapping their name, with no pictures. Pupils could then open each other’s practice.',
      )}
      {...props}
    />
  )
}
