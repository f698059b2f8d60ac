import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { Certificates } from '@/components/clubs/tournament/Certificates'
import { Page } from '@/components/site/Page'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('Certificates') })

export default async function CertificatesPage({
  params,
}: {
  params: Promise<{ id: string }>
}): Promise<ReactNode> {
  const { id } = await params
  return (
    <Page>
      <Certificates id={id} />
    </Page>
  )
}
