import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { MatchReview } from '@/components/clubs/match/MatchReview'
import { Page } from '@/components/site/Page'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('Club game') })

export default async function MatchPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { id } = await params
  return (
    <Page>
      <MatchReview id={id} />
    </Page>
  )
}
