import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { WorksheetMaker } from '@/components/worksheets/WorksheetMaker'
import { Page } from '@/components/site/Page'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('Worksheets') })

export default function WorksheetsPage(): ReactNode {
  return (
    <Page title={t('Worksheets')}>
      <WorksheetMaker />
    </Page>
  )
}
