'use client'
import Link from 'next/link'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { useMyRooms } from '@/components/data/queries'
import { Avatar } from '@/components/ui/Avatar'
import { Icon } from '@/components/ui/Icon'
import { note, stack } from '@/components/ui/layout'
import { Picture } from '@/components/ui/Picture'
import type { GameManifest } from '@/lib/arcade/game/manifest'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import type { RoomSummary } from '@/lib/arcade/room/view'
import { t, worded } from '@/lib/language/words'

const MOST_FACES = 3

const list = css({
  display: 'grid',
  gridTemplateColumns: 'repeat(auto-fill, minmax(min(100%, 21rem), 1fr))',
  gap: '3',
})
const link = css({
  display: 'flex',
  alignItems: 'center',
  gap: '3',
  p: '3',
  bg: 'card',
  border: '2px solid {colors.line}',
  borderRadius: 'panel',
  '&[data-waiting]': { bg: 'tint.soft', borderColor: 'tint.solid' },
  _hover: { borderColor: 'tint.solid' },
})

interface RoomListProps {
  title: string
  rooms: RoomSummary[]
  games: GameManifest[]
  children?: ReactNode
}

function RoomList({ title, rooms, games, children }: RoomListProps): ReactNode {
  if (rooms.length === 0) return null
  return (
    <section className={stack}>
      <h2 className={css({ textStyle: 'title' })}>{title}</h2>
      <ul className={list}>
        {rooms.map(({ code, kind, game, isHost, isMyTurn, players }) => (
          <li key={code}>
            <Link
              href={`/room/${code}`}
              prefetch={false}
              data-waiting={isMyTurn || undefined}
              className={link}
            >
              <Picture
                name={isMyTurn ? 'bell' : kind === 'class' ? 'school' : 'house-with-garden'}
                size={40}
                label={kind === 'class' ? t('A class room') : t('A family room')}
              />
              <span className={css({ flex: '1', minW: '0', lineHeight: 'tight' })}>
                <b
                  className={css({
                    display: 'block',
                    fontSize: 'lg',
                    fontWeight: 'black',
                    whiteSpace: 'nowrap',
                  })}
                >
                  {code}
                </b>
                <span className={note}>
                  {worded(games.find(({ name }) => name === game)?.displayName)}
                  {isHost && ` · ${t('you host')}`}
                </span>
              </span>
              <span className={css({ display: 'flex', '& > * + *': { ms: '-3' } })}>
                {players.slice(0, MOST_FACES).map((looks) => (
                  <Avatar key={looks.name} looks={looks} size={30} />
                ))}
              </span>
              <Icon name="forward" />
            </Link>
          </li>
        ))}
      </ul>
      {children}
    </section>
  )
}

export function MyRooms({ games }: { games: GameManifest[] }): ReactNode {
  const rooms = useMyRooms().data ?? []
  return (
    <>
      <RoomList title={t('Your turn')} rooms={rooms.filter(({ isMyTurn }) => isMyTurn)} games={games} />
      <RoomList title={t('My rooms')} rooms={rooms.filter(({ isMyTurn }) => !isMyTurn)} games={games}>
        <p className={note}>
          {t('A room closes after {roomIdleDays} days without use. Records stay.', {
            roomIdleDays: LIMITS.roomIdleDays,
          })}
        </p>
      </RoomList>
    </>
  )
}
