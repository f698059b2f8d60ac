import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { ProfileScreen } from '@/components/clubs/ProfileScreen'
import { Page } from '@/components/site/Page'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('Member') })

export default async function MemberPage({
  params,
}: {
  params: Promise<{ id: string; playerId: string }>
}): Promise<ReactNode> {
  const { id, playerId } = await params
  return (
    <Page>
      <ProfileScreen clubId={id} playerId={playerId} />
    </Page>
  )
}
