import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { QuestionCardMaker } from '@/components/cards/QuestionCardMaker'
import { Page } from '@/components/site/Page'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('Question cards') })

export default function QuestionCardsPage(): ReactNode {
  return (
    <Page title={t('Question cards')}>
      <QuestionCardMaker />
    </Page>
  )
}
