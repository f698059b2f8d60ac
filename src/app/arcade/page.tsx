import type { Metadata } from 'next'
import { headers } from 'next/headers'
import type { ReactNode } from 'react'
import { Catalogue } from '@/components/packages/Catalogue'
import { Page } from '@/components/site/Page'
import { t } from '@/lib/language/words'
import { currentServices } from '@/server/published-services'

export const generateMetadata = (): Metadata => ({ title: t('Games') })

async function mayUpload(cookie: string | null): Promise<boolean> {
  const { catalog, identity, packages } = currentServices()
  const [user] = await Promise.all([identity.userOf(cookie), catalog.catchUp()])
  return user ? (await packages.standingOf(user)).mayUpload : false
}

export default async function ArcadePage(): Promise<ReactNode> {
  // Games on one screen need no database, so the page still opens while that is away.
  const isUploader = await mayUpload((await headers()).get('cookie')).catch(() => false)
  return (
    <Page title={t('Pick a game')}>
      <Catalogue games={currentServices().catalog.manifests} mayUpload={isUploader} />
    </Page>
  )
}
