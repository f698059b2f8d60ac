import type { Metadata } from 'next'
import { notFound } from 'next/navigation'
import type { GameManifest } from '@/lib/arcade/game/manifest'
import { worded } from '@/lib/language/words'
import { currentServices } from '@/server/published-services'

export interface GameProps {
  params: Promise<{ game: string }>
}

export async function manifestIn({ params }: GameProps): Promise<GameManifest> {
  const [{ game }, { catalog }] = [await params, currentServices()]
  await catalog.catchUp(game).catch(() => {})
  return catalog.find(game)?.manifest ?? notFound()
}

export async function metadataOf({ params }: GameProps): Promise<Metadata> {
  return { title: worded(currentServices().catalog.find((await params).game)?.manifest.displayName) }
}
