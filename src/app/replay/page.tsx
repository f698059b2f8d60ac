import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { FileReplay } from '@/components/replay/FileReplay'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('Replay') })

export default function FileReplayPage(): ReactNode {
  return <FileReplay />
}
