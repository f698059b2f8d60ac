import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { codeParam, type CodeProps } from '@/app/code-param'
import { Projector } from '@/components/room/Projector'

export const metadata: Metadata = { title: 'Projector' }

export default async function ProjectorPage(props: CodeProps): Promise<ReactNode> {
  return <Projector code={await codeParam(props)} />
}
