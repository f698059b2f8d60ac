import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { ClubTv } from '@/components/clubs/ClubTv'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('Club TV') })

export default async function ClubTvPage({
  params,
}: {
  params: Promise<{ id: string }>
}): Promise<ReactNode> {
  const { id } = await params
  return <ClubTv id={id} />
}
