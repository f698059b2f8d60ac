import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { codeParam, type CodeProps } from '@/app/code-param'
import { Room } from '@/components/room/Room'
import { normalizeCode } from '@/lib/arcade/room/code'
import { t } from '@/lib/language/words'

export async function generateMetadata(props: CodeProps): Promise<Metadata> {
  const code = await codeParam(props)
  // The code of a room with no door is nothing to read out.
  return { title: normalizeCode(code) ?? t('Game') }
}

export default async function RoomPage(props: CodeProps): Promise<ReactNode> {
  return <Room code={await codeParam(props)} />
}
