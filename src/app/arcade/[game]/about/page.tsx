import type { ReactNode } from 'react'
import { AboutGame } from '@/components/packages/AboutGame'
import { Page } from '@/components/site/Page'
import { worded } from '@/lib/language/words'
import { manifestIn, metadataOf, type GameProps } from '../game-param'

export const generateMetadata = metadataOf

export default async function AboutPage(props: GameProps): Promise<ReactNode> {
  const manifest = await manifestIn(props)
  return (
    <Page title={worded(manifest.displayName)}>
      <AboutGame manifest={manifest} />
    </Page>
  )
}
