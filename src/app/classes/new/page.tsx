import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { NewClass } from '@/components/classes/NewClass'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('New class') })

export default function NewClassPage(): ReactNode {
  return <NewClass />
}
