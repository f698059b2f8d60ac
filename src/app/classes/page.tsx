import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { ClassList } from '@/components/classes/ClassList'

export const metadata: Metadata = { title: 'Classes' }

export default function ClassesPage(): ReactNode {
  return <ClassList />
}
