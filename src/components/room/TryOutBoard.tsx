'use client'
import { useEffect, useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { playerList, PlayerRow } from '@/components/players/PlayerRow'
import { Sheet } from '@/components/session/Sheet'
import { Button } from '@/components/ui/Button'
import { stack } from '@/components/ui/layout'
import { Picture } from '@/components/ui/Picture'
import type { TryOutProgress } from '@/lib/arcade/protocol/messages'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import type { Looks } from '@/lib/players/looks'
import { useRoom } from './RoomTable'

const NAMELESS: Looks = { name: phrase('A watcher'), avatar: 'fox', color: 'orange' }

const track = css({
  w: '20',
  h: '3',
  me: '2',
  bg: 'card',
  border: '1px solid {colors.tint.solid}',
  borderRadius: 'full',
  overflow: 'hidden',
})
const fill = css({ display: 'block', h: 'full', bg: 'tint.solid', transition: 'width 300ms' })

function describe(progress: TryOutProgress | undefined): string {
  if (progress?.outcome)
    return progress.score === null ? t('Finished') : t('Finished with {score}', { score: progress.score })
  return progress?.moves
    ? t('{count, plural, one {# move} other {# moves}}', { count: progress.moves })
    : t('Not started')
}

function Progress({
  looks,
  away,
  progress,
}: {
  looks: Looks
  away?: boolean
  progress?: TryOutProgress
}): ReactNode {
  const percent = typeof progress?.done === 'number' ? Math.round(100 * progress.done) : null
  return (
    <PlayerRow
      looks={looks}
      away={away}
      faded={!progress?.moves}
      detail={away ? t('Away') : describe(progress)}
    >
      {progress?.outcome ? (
        <Picture name="check-mark-button" size={32} className={css({ me: '2' })} />
      ) : (
        percent !== null && (
          <span
            role="progressbar"
            aria-label={t("{name}'s progress", { name: looks.name })}
            aria-valuenow={percent}
            className={track}
          >
            <span className={fill} style={{ width: `${percent}%` }} />
          </span>
        )
      )}
    </PlayerRow>
  )
}

/** The host's view while everybody tries the game on their own device. */
export function TryOutBoard(): ReactNode {
  const { connection, room, memberId, command } = useRoom()
  const [reports, setReports] = useState<Record<string, TryOutProgress>>({})
  useEffect(
    () =>
      connection.onSignal((signal, from) => {
        if (signal.kind === 'progress') setReports((before) => ({ ...before, [from]: signal.progress }))
      }),
    [connection],
  )
  const pupils = room.players.filter((player) => player.memberId !== null && player.memberId !== memberId)
  const guests = room.desk?.guests ?? []
  const devices = new Set([...pupils.map((pupil) => pupil.memberId ?? ''), ...guests])
  const finished = [...devices].filter((id) => reports[id]?.outcome).length
  const callBack = (
    <Button look="solid" size="large" picture="bell" onClick={() => command({ type: 'END_TRY_OUT' })}>
      {t('Call everybody back')}
    </Button>
  )
  return (
    <Sheet actions={callBack}>
      <main className={`${stack} ${css({ w: 'full', maxW: '1400px', mx: 'auto' })}`}>
        <h1 className={css({ textStyle: 'title' })}>{t('Everybody is trying it')}</h1>
        <p role="status" className={css({ color: 'muted' })}>
          {devices.size === 0
            ? t('Nobody else is here yet. Whoever joins starts at once.')
            : t('{finished} of {count} finished', { finished, count: devices.size })}
        </p>
        <ul aria-label={t('Progress')} className={playerList}>
          {pupils.map((pupil) => (
            <Progress
              key={pupil.id}
              looks={pupil}
              away={pupil.away}
              progress={reports[pupil.memberId ?? '']}
            />
          ))}
          {guests.map((id) => (
            <Progress key={id} looks={{ ...NAMELESS, name: worded(NAMELESS.name) }} progress={reports[id]} />
          ))}
        </ul>
      </main>
    </Sheet>
  )
}
