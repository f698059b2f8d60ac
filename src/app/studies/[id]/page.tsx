import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { StudyScreen } from '@/components/clubs/study/StudyScreen'
import { Page } from '@/components/site/Page'

export const metadata: Metadata = { title: 'Study' }

export default async function StudyPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { id } = await params
  return (
    <Page>
      <StudyScreen id={id} />
    </Page>
  )
}
