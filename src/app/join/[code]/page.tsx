import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { codeParam, type CodeProps } from '@/app/code-param'
import { Join } from '@/components/room/Join'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('Join a room') })

export default async function JoinPage(props: CodeProps): Promise<ReactNode> {
  return <Join code={await codeParam(props)} />
}
