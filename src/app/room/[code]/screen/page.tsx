import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { codeParam, type CodeProps } from '@/app/code-param'
import { Projector } from '@/components/room/Projector'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('Projector') })

export default async function ProjectorPage(props: CodeProps): Promise<ReactNode> {
  return <Projector code={await codeParam(props)} />
}
