import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { Records } from '@/components/records/Records'
import { HostedGames } from '@/components/replay/HostedGames'
import { Page } from '@/components/site/Page'
import { LinkButton } from '@/components/ui/Button'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('Records') })

export default function RecordsPage(): ReactNode {
  return (
    <Page title={t('Records')}>
      <Records />
      <HostedGames />
      <LinkButton
        href="/clubs"
        prefetch={false}
        look="ghost"
        picture="castle"
        className={css({ alignSelf: 'center' })}
      >
        {t('Clubs and tournaments')}
      </LinkButton>
    </Page>
  )
}
