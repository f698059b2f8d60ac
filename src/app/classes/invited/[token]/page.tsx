import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { Invited } from '@/components/classes/Invited'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('An invitation') })

export default async function InvitedPage({
  params,
}: {
  params: Promise<{ token: string }>
}): Promise<ReactNode> {
  return <Invited token={(await params).token} />
}
