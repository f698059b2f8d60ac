'use client'
import { useMutation } from '@tanstack/react-query'
import Link from 'next/link'
import { useRouter } from 'next/navigation'
import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { api } from '@/components/data/api'
import { Button } from '@/components/ui/Button'
import { note } from '@/components/ui/layout'
import { Picture } from '@/components/ui/Picture'
import { Toast } from '@/components/ui/Toast'
import type { Face, MatchView } from '@/lib/clubs/views'
import { t } from '@/lib/language/words'
import { Named, row } from './pieces'
import { roomPath } from './wording'

export function WatchButton({ room, isOwn }: { room: string; isOwn?: boolean }): ReactNode {
  const router = useRouter()
  const enter = useMutation({
    mutationFn: () => api.enter(room),
    onSuccess: () => router.push(roomPath(room)),
  })
  return (
    <>
      <Button size="small" look={isOwn ? 'solid' : 'soft'} onClick={() => enter.mutate()}>
        {isOwn ? t('Go to my game') : t('Watch')}
      </Button>
      {enter.error && <Toast reason={enter.error} onDone={enter.reset} />}
    </>
  )
}

/** Two players side by side, with a crown on the one who won. */
export function Versus({
  players: [first, second],
  score,
}: {
  players: Face[]
  score: number | null
}): ReactNode {
  const side = (face: Face | undefined, winning: number): ReactNode =>
    face ? (
      <Named face={face}>
        {second && score === winning && <Picture name="crown" label={t('won')} size="1.2em" />}
      </Named>
    ) : (
      <span className={css({ flex: '1', color: 'muted' })}>{t('has a bye')}</span>
    )
  return (
    <span className={css({ display: 'flex', alignItems: 'center', gap: '0.4em', flex: '1', minW: '0' })}>
      {side(first, 1)}
      {second &&
        (score === 0.5 ? (
          <Picture name="handshake" label={t('drew with')} size="1.2em" />
        ) : (
          <span className={css({ color: 'muted' })}>{t('v // versus, between two names')}</span>
        ))}
      {side(second, 0)}
    </span>
  )
}

type Listed = Pick<MatchView, 'id' | 'players' | 'score' | 'status'> & {
  room?: string | null
  title?: string
}

/** One that is over leads to its page, and one in play to its room. */
export function MatchRow({ match, mine }: { match: Listed; mine: string[] }): ReactNode {
  const { id, players, score, status, room, title } = match
  const detail = title ?? (status === 'waiting' && t('Waiting for a player'))
  const isOwn = players.some((player) => mine.includes(player.id))
  const content = (
    <span className={css({ flex: '1 1 13em', minW: '0' })}>
      <Versus players={players} score={score} />
      {detail && <span className={cx(note, css({ display: 'block', mt: '0.5' }))}>{detail}</span>}
    </span>
  )
  return (
    <li>
      {status === 'over' && players.length > 1 ? (
        <Link href={`/matches/${id}`} prefetch={false} className={row}>
          {content}
        </Link>
      ) : (
        <div data-wraps data-own={isOwn || undefined} className={row}>
          {content}
          {room && <WatchButton room={room} isOwn={isOwn} />}
        </div>
      )}
    </li>
  )
}
