import type { Metadata } from 'next'
import { Suspense, type ReactNode } from 'react'
import { Practice } from '@/components/practice/Practice'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('Practice') })

export default function PracticePage(): ReactNode {
  return (
    <Suspense>
      <Practice />
    </Suspense>
  )
}
