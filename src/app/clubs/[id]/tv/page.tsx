import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { ClubTv } from '@/components/clubs/ClubTv'

export const metadata: Metadata = { title: 'Club TV' }

export default async function ClubTvPage({
  params,
}: {
  params: Promise<{ id: string }>
}): Promise<ReactNode> {
  const { id } = await params
  return <ClubTv id={id} />
}
