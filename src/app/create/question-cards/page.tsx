import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { QuestionCardMaker } from '@/components/cards/QuestionCardMaker'
import { Page } from '@/components/site/Page'

export const metadata: Metadata = { title: 'Question cards' }

export default function QuestionCardsPage(): ReactNode {
  return (
    <Page title="Question cards">
      <QuestionCardMaker />
    </Page>
  )
}
