'use client'
import type { ReactNode } from 'react'
import { button } from '@styled/recipes'
import { Notice } from '@/components/ui/Notice'
import { Picture } from '@/components/ui/Picture'

/** For one whose card was replaced, or who was deleted. Its links load a new page, since all that this one knows is stale. */
export function PlayerGone({ name }: { name: string }): ReactNode {
  return (
    <Notice
      picture="identification-card"
      title={`${name} is signed out`}
      text="Ask a grown-up. If they have a new card for you, scan it and carry on."
    >
      <a href="/pupil" className={button({ look: 'solid' })}>
        <Picture name="school" />
        Find my class
      </a>
      <a href="/practice" className={button()}>
        Choose a player
      </a>
    </Notice>
  )
}
