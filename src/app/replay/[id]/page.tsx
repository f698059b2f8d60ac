import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { LinkedReplay } from '@/components/replay/LinkedReplay'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('Replay') })

export default async function ReplayPage({
  params,
}: {
  params: Promise<{ id: string }>
}): Promise<ReactNode> {
  return <LinkedReplay id={(await params).id} />
}
