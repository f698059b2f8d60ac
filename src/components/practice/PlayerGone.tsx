'use client'
import type { ReactNode } from 'react'
import { button } from '@styled/recipes'
import { Notice } from '@/components/ui/Notice'
import { Picture } from '@/components/ui/Picture'
import { t } from '@/lib/language/words'

/** For one whose card was replaced, or who was deleted. Its links load a new page, since all that this one knows is stale. */
export function PlayerGone({ name }: { name: string }): ReactNode {
  return (
    <Notice
      picture="identification-card"
      title={t('{name} is signed out', { name })}
      text={t('Ask a grown-up. If they have a new card for you, scan it and carry on.')}
    >
      <a href="/pupil" className={button({ look: 'solid' })}>
        <Picture name="school" />
        {t('Find my class')}
      </a>
      <a href="/practice" className={button()}>
        {t('Choose a player')}
      </a>
    </Notice>
  )
}
