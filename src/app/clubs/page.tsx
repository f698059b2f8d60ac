import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { ClubsHome } from '@/components/clubs/ClubsHome'
import { Page } from '@/components/site/Page'

export const metadata: Metadata = { title: 'Clubs' }

export default function ClubsPage(): ReactNode {
  return (
    <Page title="Clubs">
      <ClubsHome />
    </Page>
  )
}
