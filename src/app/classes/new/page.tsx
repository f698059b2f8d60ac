import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { NewClass } from '@/components/classes/NewClass'

export const metadata: Metadata = { title: 'New class' }

export default function NewClassPage(): ReactNode {
  return <NewClass />
}
