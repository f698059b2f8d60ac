import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { Records } from '@/components/records/Records'
import { HostedGames } from '@/components/replay/HostedGames'
import { Page } from '@/components/site/Page'

export const metadata: Metadata = { title: 'Records' }

export default function RecordsPage(): ReactNode {
  return (
    <Page title="Records">
      <Records />
      <HostedGames />
    </Page>
  )
}
