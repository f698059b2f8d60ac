import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { FamilyPages } from '@/components/work/FamilyPages'

export const metadata: Metadata = { title: 'Pages for families' }

export default async function FamiliesPage({
  params,
}: {
  params: Promise<{ id: string }>
}): Promise<ReactNode> {
  return <FamilyPages id={(await params).id} />
}
