import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { Games } from '@/components/home/Games'
import { Page } from '@/components/site/Page'
import { Catalog } from '@/lib/arcade/game/catalog'
import { validators } from '@/arcade-games/validators'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('Games') })

export default function ArcadePage(): ReactNode {
  return (
    <Page title={t('Pick a game')}>
      <Games games={new Catalog(validators).manifests} />
    </Page>
  )
}
