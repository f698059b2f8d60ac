import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { Invited } from '@/components/classes/Invited'

export const metadata: Metadata = { title: 'An invitation' }

export default async function InvitedPage({
  params,
}: {
  params: Promise<{ token: string }>
}): Promise<ReactNode> {
  return <Invited token={(await params).token} />
}
