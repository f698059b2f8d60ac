'use client'
import Link from 'next/link'
import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { panel } from '@styled/recipes'
import { Avatar } from '@/components/ui/Avatar'
import { note, stack } from '@/components/ui/layout'
import { Picture } from '@/components/ui/Picture'
import type { ClubSummary } from '@/lib/clubs/views'
import { t } from '@/lib/language/words'
import { LIVE_MS, useClubData } from './queries'

const shelf = css({
  display: 'grid',
  gridTemplateColumns: 'repeat(auto-fill, minmax(min(100%, 18rem), 1fr))',
  gap: '3',
})
const card = css({
  display: 'flex',
  alignItems: 'center',
  gap: '3',
  p: '3!',
  '&:is(a):hover': { borderColor: 'tint.solid' },
})

const mayEnter = ({ isLeader, players }: ClubSummary): boolean =>
  isLeader || players.some(({ isWaiting }) => !isWaiting)

function ClubCard({ club }: { club: ClubSummary }): ReactNode {
  const { id, name, isLeader, players } = club
  const content = (
    <>
      <Picture name={mayEnter(club) ? 'castle' : 'hourglass-not-done'} size={48} />
      <span className={css({ flex: '1', minW: '0', lineHeight: 'tight' })}>
        <bdi className={css({ display: 'block', textStyle: 'heading', truncate: true })}>{name}</bdi>
        <span className={note}>
          {isLeader
            ? t('You lead it')
            : mayEnter(club)
              ? t('Come and play')
              : t('A leader will let you in soon')}
        </span>
      </span>
      {players.slice(0, 3).map((player) => (
        <Avatar key={player.id} looks={player} size={36} away={player.isWaiting} />
      ))}
    </>
  )
  return mayEnter(club) ? (
    <Link href={`/clubs/${id}`} prefetch={false} className={cx(panel(), card)}>
      {content}
    </Link>
  ) : (
    <div className={cx(panel(), card)}>{content}</div>
  )
}

/** Nothing at all for somebody who has no club. With `all`, the arcade's owner gets every club. */
export function MyClubs({ all = false }: { all?: boolean }): ReactNode {
  const path = all ? 'clubs?all' : 'clubs'
  const clubs = useClubData<{ clubs: ClubSummary[] }>(path, false).data?.clubs ?? []
  // Only somebody at a club's door has a reason to keep asking.
  useClubData(path, !clubs.every(mayEnter) && LIVE_MS)
  if (clubs.length === 0) return null
  return (
    <section aria-label={t('Your clubs')} className={stack}>
      {!all && <h2 className={css({ textStyle: 'title', smDown: { fontSize: 'xl' } })}>{t('Your clubs')}</h2>}
      <div className={shelf}>
        {clubs.map((club) => (
          <ClubCard key={club.id} club={club} />
        ))}
      </div>
    </section>
  )
}
