import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { TournamentScreen } from '@/components/clubs/tournament/TournamentScreen'
import { Page } from '@/components/site/Page'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('Tournament') })

export default async function TournamentPage({
  params,
}: {
  params: Promise<{ id: string }>
}): Promise<ReactNode> {
  const { id } = await params
  return (
    <Page>
      <TournamentScreen id={id} />
    </Page>
  )
}
