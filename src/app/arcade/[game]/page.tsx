import type { ReactNode } from 'react'
import { HotSeat } from '@/components/hot-seat/HotSeat'
import { manifestIn, metadataOf, type GameProps } from './game-param'

export const generateMetadata = metadataOf

export default async function HotSeatPage(props: GameProps): Promise<ReactNode> {
  return <HotSeat name={(await manifestIn(props)).name} />
}
