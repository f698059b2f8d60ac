import type { Metadata } from 'next'
import { Suspense, type ReactNode } from 'react'
import { Practice } from '@/components/practice/Practice'

export const metadata: Metadata = { title: 'Practice' }

export default function PracticePage(): ReactNode {
  return (
    <Suspense>
      <Practice />
    </Suspense>
  )
}
