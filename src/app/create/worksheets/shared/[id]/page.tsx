import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { Page } from '@/components/site/Page'
import { SharedWorksheet } from '@/components/worksheets/SharedWorksheet'

export const metadata: Metadata = { title: 'A shared worksheet' }

export default async function SharedWorksheetPage({
  params,
}: {
  params: Promise<{ id: string }>
}): Promise<ReactNode> {
  return (
    <Page title="A shared worksheet">
      <SharedWorksheet id={(await params).id} />
    </Page>
  )
}
