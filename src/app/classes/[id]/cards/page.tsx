import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { CardSheet } from '@/components/classes/CardSheet'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('Cards // that pupils sign in with') })

export default async function CardsPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  return <CardSheet id={(await params).id} />
}
