import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { ClubScreen } from '@/components/clubs/ClubScreen'
import { Page } from '@/components/site/Page'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('Club') })

export default async function ClubPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { id } = await params
  return (
    <Page>
      <ClubScreen id={id} />
    </Page>
  )
}
