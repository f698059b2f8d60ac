import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { CardSheet } from '@/components/classes/CardSheet'

export const metadata: Metadata = { title: 'Cards' }

export default async function CardsPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  return <CardSheet id={(await params).id} />
}
