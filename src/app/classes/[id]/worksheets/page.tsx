import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { ClassSheetMaker } from '@/components/worksheets/ClassSheetMaker'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('Worksheets') })

export default async function WorksheetsPage({
  params,
}: {
  params: Promise<{ id: string }>
}): Promise<ReactNode> {
  return <ClassSheetMaker id={(await params).id} />
}
