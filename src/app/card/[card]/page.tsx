import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { CardEntry } from '@/components/pupil/CardEntry'
import { Page } from '@/components/site/Page'

export const metadata: Metadata = { title: 'Your card' }

export default async function CardPage({
  params,
}: {
  params: Promise<{ card: string }>
}): Promise<ReactNode> {
  return (
    <Page>
      <CardEntry card={(await params).card} />
    </Page>
  )
}
