import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { FileReplay } from '@/components/replay/FileReplay'

export const metadata: Metadata = { title: 'Replay' }

export default function FileReplayPage(): ReactNode {
  return <FileReplay />
}
