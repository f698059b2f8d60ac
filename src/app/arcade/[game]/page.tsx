import type { Metadata } from 'next'
import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import { HotSeat } from '@/components/hot-seat/HotSeat'
import { Catalog } from '@/lib/arcade/game/catalog'
import { validators } from '@/arcade-games/validators'
import { worded } from '@/lib/language/words'

interface Props {
  params: Promise<{ game: string }>
}

const catalog = new Catalog(validators)

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return { title: worded(catalog.find((await params).game)?.manifest.displayName) }
}

export default async function HotSeatPage({ params }: Props): Promise<ReactNode> {
  const { game } = await params
  return catalog.find(game) ? <HotSeat name={game} /> : notFound()
}
