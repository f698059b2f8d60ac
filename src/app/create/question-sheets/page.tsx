import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { QuestionSheetMaker } from '@/components/worksheets/QuestionSheetMaker'
import { Page } from '@/components/site/Page'

export const metadata: Metadata = { title: 'Question sheets' }

export default function QuestionSheetsPage(): ReactNode {
  return (
    <Page title="Question sheets">
      <QuestionSheetMaker />
    </Page>
  )
}
