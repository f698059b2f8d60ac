'use client'
import type { ReactNode } from 'react'
import { Page } from '@/components/site/Page'
import { Trouble } from '@/components/ui/Trouble'

export default function ErrorPage(): ReactNode {
  return (
    <Page>
      <Trouble error={{ message: 'This page broke. Your games are safe.' }} />
    </Page>
  )
}
