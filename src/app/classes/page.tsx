import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { ClassList } from '@/components/classes/ClassList'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('Classes') })

export default function ClassesPage(): ReactNode {
  return <ClassList />
}
