import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { WorksheetMaker } from '@/components/worksheets/WorksheetMaker'
import { Page } from '@/components/site/Page'

export const metadata: Metadata = { title: 'Worksheets' }

export default function WorksheetsPage(): ReactNode {
  return (
    <Page title="Worksheets">
      <WorksheetMaker />
    </Page>
  )
}
