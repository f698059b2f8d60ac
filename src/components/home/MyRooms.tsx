'use client'
import Link from 'next/link'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { useMyRooms } from '@/components/data/queries'
import { Avatar } from '@/components/ui/Avatar'
import { Icon } from '@/components/ui/Icon'
import { note, stack } from '@/components/ui/layout'
import { Picture } from '@/components/ui/Picture'
import type { GameManifest } from '@/lib/arcade/engine/manifest'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { shelf } from './GameShelf'

const MOST_FACES = 3

const link = css({
  display: 'flex',
  alignItems: 'center',
  gap: '3',
  p: '3',
  bg: 'card',
  border: '2px solid {colors.line}',
  borderRadius: 'panel',
  _hover: { borderColor: 'tint.solid' },
})

export function MyRooms({ games }: { games: GameManifest[] }): ReactNode {
  const rooms = useMyRooms().data ?? []
  if (rooms.length === 0) return null
  return (
    <section className={stack}>
      <h2 className={css({ textStyle: 'title' })}>My rooms</h2>
      <ul className={shelf}>
        {rooms.map(({ code, kind, game, isHost, players }) => (
          <li key={code}>
            <Link href={`/room/${code}`} prefetch={false} className={link}>
              <Picture
                name={kind === 'class' ? 'school' : 'house-with-garden'}
                size={40}
                label={`A ${kind} room`}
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
                  {games.find(({ name }) => name === game)?.displayName}
                  {isHost && ' · you host'}
                </span>
              </span>
              <span className={css({ display: 'flex', '& > * + *': { ml: '-3' } })}>
                {players.slice(0, MOST_FACES).map((looks) => (
                  <Avatar key={looks.name} looks={looks} size={30} />
                ))}
              </span>
              <Icon name="forward" />
            </Link>
          </li>
        ))}
      </ul>
      <p className={note}>A room closes after {LIMITS.roomIdleDays} days without use. Records stay.</p>
    </section>
  )
}
