import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { Page } from '@/components/site/Page'
import { SharedWorksheet } from '@/components/worksheets/SharedWorksheet'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('A shared worksheet') })

export default async function SharedWorksheetPage({
  params,
}: {
  params: Promise<{ id: string }>
}): Promise<ReactNode> {
  return (
    <Page title={t('A shared worksheet')}>
      <SharedWorksheet id={(await params).id} />
    </Page>
  )
}
