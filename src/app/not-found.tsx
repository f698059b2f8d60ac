import type { ReactNode } from 'react'
import { Page } from '@/components/site/Page'
import { LinkButton } from '@/components/ui/Button'
import { Notice } from '@/components/ui/Notice'

export default function NotFound(): ReactNode {
  return (
    <Page>
      <Notice
        picture="compass"
        title="There is no such page or game"
        text="Check the address, or pick one of the games."
      >
        <LinkButton href="/arcade" look="solid">
          See the games
        </LinkButton>
      </Notice>
    </Page>
  )
}
