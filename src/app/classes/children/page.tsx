import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { MyChildren } from '@/components/classes/MyChildren'

export const metadata: Metadata = { title: 'My children' }

export default function ChildrenPage(): ReactNode {
  return <MyChildren />
}
