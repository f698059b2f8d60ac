import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { CardEntry } from '@/components/pupil/CardEntry'
import { Page } from '@/components/site/Page'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('Your card') })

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
