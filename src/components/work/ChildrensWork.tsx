'use client'
import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { panel } from '@styled/recipes'
import { usePlayers } from '@/components/data/queries'
import { Avatar } from '@/components/ui/Avatar'
import { stack } from '@/components/ui/layout'
import { t } from '@/lib/language/words'
import { OwnWorkList } from './OwnWorkList'
import { useOwnWork } from './queries'

/** The work that a parent has set, under each child's name. */
export function ChildrensWork(): ReactNode {
  const all = useOwnWork(false).data ?? []
  return usePlayers().data?.map((child) => {
    const work = all.filter(({ playerId }) => playerId === child.id)
    return (
      work.length > 0 && (
        <section
          key={child.id}
          aria-label={t('Work for {name}', { name: child.name })}
          className={cx(panel(), stack)}
        >
          <p className={css({ display: 'flex', alignItems: 'center', gap: '3', textStyle: 'title' })}>
            <Avatar looks={child} size={56} /> <bdi>{child.name}</bdi>
          </p>
          <OwnWorkList work={work} />
        </section>
      )
    )
  })
}
