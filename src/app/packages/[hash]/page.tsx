import type { ReactNode } from 'react'
import { Trial } from '@/components/packages/Trial'

export default async function TrialPage({
  params,
}: {
  params: Promise<{ hash: string }>
}): Promise<ReactNode> {
  return <Trial contentHash={(await params).hash} />
}
