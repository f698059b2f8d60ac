import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { ClassScreen } from '@/components/classes/ClassScreen'

export const metadata: Metadata = { title: 'Class' }

export default async function ClassPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  return <ClassScreen id={(await params).id} />
}
