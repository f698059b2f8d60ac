import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { MyChildren } from '@/components/classes/MyChildren'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('My children') })

export default function ChildrenPage(): ReactNode {
  return <MyChildren />
}
