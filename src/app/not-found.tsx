import type { ReactNode } from 'react'
import { fullScreen } from '@/components/ui/layout'
import { Notice } from '@/components/ui/Notice'
import { LinkButton } from './providers'

export default function NotFound(): ReactNode {
  return (
    <main className={fullScreen}>
      <Notice
        picture="compass"
        title="There is no such page or game"
        text="Check the address, or pick one of the games."
      >
        <LinkButton href="/arcade" look="solid">
          See the games
        </LinkButton>
        <LinkButton href="/">Home</LinkButton>
      </Notice>
    </main>
  )
}
