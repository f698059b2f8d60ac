import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { ClassScreen } from '@/components/classes/ClassScreen'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('Class') })

export default async function ClassPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  return <ClassScreen id={(await params).id} />
}
