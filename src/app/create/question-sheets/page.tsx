import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { QuestionSheetMaker } from '@/components/worksheets/QuestionSheetMaker'
import { Page } from '@/components/site/Page'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('Question sheets') })

export default function QuestionSheetsPage(): ReactNode {
  return (
    <Page title={t('Question sheets')}>
      <QuestionSheetMaker />
    </Page>
  )
}
