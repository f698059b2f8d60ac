import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { JoinClub } from '@/components/clubs/JoinClub'
import { Page } from '@/components/site/Page'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('Join a club') })

export default async function JoinClubPage({
  params,
}: {
  params: Promise<{ code: string }>
}): Promise<ReactNode> {
  const { code } = await params
  return (
    <Page title={t('Welcome!')}>
      <div className={css({ maxW: 'xl' })}>
        <JoinClub code={code} />
      </div>
    </Page>
  )
}
