import type { ReactNode } from 'react'
import { AdultsOnly } from '@/components/classes/AdultsOnly'
import { Page } from '@/components/site/Page'

export default function ClassesLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <Page>
      <AdultsOnly>{children}</AdultsOnly>
    </Page>
  )
}
