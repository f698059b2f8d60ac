import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { codeParam, type CodeProps } from '@/app/code-param'
import { Room } from '@/components/room/Room'

export async function generateMetadata(props: CodeProps): Promise<Metadata> {
  return { title: await codeParam(props) }
}

export default async function RoomPage(props: CodeProps): Promise<ReactNode> {
  return <Room code={await codeParam(props)} />
}
