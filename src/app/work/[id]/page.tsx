import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { Attempt } from '@/components/work/Attempt'

export const metadata: Metadata = { title: 'My work' }

export default async function WorkPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  return <Attempt id={(await params).id} />
}
