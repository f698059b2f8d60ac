import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { FamilyPages } from '@/components/work/FamilyPages'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('Pages for families') })

export default async function FamiliesPage({
  params,
}: {
  params: Promise<{ id: string }>
}): Promise<ReactNode> {
  return <FamilyPages id={(await params).id} />
}
