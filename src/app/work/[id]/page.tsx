import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { Attempt } from '@/components/work/Attempt'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('My work') })

export default async function WorkPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  return <Attempt id={(await params).id} />
}
