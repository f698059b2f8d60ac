import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { StudyScreen } from '@/components/clubs/study/StudyScreen'
import { Page } from '@/components/site/Page'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('Study') })

export default async function StudyPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { id } = await params
  return (
    <Page>
      <StudyScreen id={id} />
    </Page>
  )
}
