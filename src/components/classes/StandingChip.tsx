'use client'
import type { ReactNode } from 'react'
import { chip } from '@styled/recipes'
import { useGames } from '@/components/data/queries'
import { note } from '@/components/ui/layout'
import { Picture } from '@/components/ui/Picture'
import { worded } from '@/lib/language/words'
import type { LiveStatus } from '@/lib/practice/adult-view'
import { sayStatus, type Standing } from './standing'

export function StandingChip({ standing, count }: { standing: Standing; count?: number }): ReactNode {
  return (
    <span data-tint={standing.color} className={chip()}>
      <Picture name={standing.picture} />
      {worded(standing.label)}
      {count !== undefined && `: ${count}`}
    </span>
  )
}

export function StatusLine({ status }: { status: LiveStatus }): ReactNode {
  const game = useGames().data?.find(({ name }) => name === status.break?.game)
  return <span className={note}>{sayStatus(status, game?.displayName)}</span>
}
