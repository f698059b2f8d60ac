import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { PupilHome } from '@/components/pupil/PupilHome'
import { Page } from '@/components/site/Page'

export const metadata: Metadata = { title: 'My page' }

export default function PupilPage(): ReactNode {
  return (
    <Page>
      <PupilHome />
    </Page>
  )
}
