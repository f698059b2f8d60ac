'use client'
import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { GameCover } from '@/components/session/GameCover'
import { SessionScreen } from '@/components/session/SessionScreen'
import { useSession, useTable } from '@/components/session/table'
import { GameTitle } from '@/components/session/TopBar'
import { Avatar } from '@/components/ui/Avatar'
import { fullScreen } from '@/components/ui/layout'
import { Picture } from '@/components/ui/Picture'
import { TableWall } from '@/components/tables/TableWall'
import { rich } from '@/components/ui/rich'
import { t, worded } from '@/lib/language/words'
import { HostPointer } from './HostPointer'
import { JoinQr, shortAddress } from './Invite'
import { ReactionShower } from './Reactions'
import { OfflineBanner } from './RoomBanners'
import { RoomTable, useRoom } from './RoomTable'
import { Tally } from './Tally'
import { WithRoom } from './WithRoom'

const MOST_FACES = 48
const CROWD = 20

const hall = css({
  display: 'flex',
  flexDirection: 'column',
  alignItems: 'center',
  justifyContent: 'space-evenly',
  flex: '1',
  minH: '0',
  px: '4vmin',
  fontSize: '3.2vmin',
})
const invitation = css({
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'center',
  justifyContent: 'center',
  columnGap: '7vmin',
  rowGap: '2vmin',
})
const code = css({
  display: 'block',
  fontSize: 'min(17vmin, 14vw)',
  fontWeight: 'black',
  lineHeight: '1.05',
  color: 'tint.ink',
  whiteSpace: 'nowrap',
})
const faces = css({
  display: 'flex',
  flexWrap: 'wrap',
  alignContent: 'center',
  justifyContent: 'center',
  gap: '0.35em',
  minH: '20vmin',
  '&[data-crowd]': { fontSize: '0.75em' },
})
const face = css({
  display: 'flex',
  alignItems: 'center',
  gap: '0.35em',
  maxW: '11em',
  pe: '0.7em',
  bg: 'tint.soft',
  borderRadius: 'full',
  fontWeight: 'extrabold',
  animation: 'pop 400ms',
})
const corner = css({
  display: 'flex',
  alignItems: 'center',
  gap: '2vmin',
  flexShrink: 0,
  px: '3vmin',
  pt: '1.5vmin',
  fontSize: '3.4vmin',
  fontWeight: 'black',
})

function Invitation(): ReactNode {
  const { room } = useRoom()
  const { manifest } = useTable().game
  const { players } = room
  return (
    <div className={hall}>
      <div
        className={css({
          display: 'flex',
          alignItems: 'center',
          gap: '3vmin',
          fontSize: '1.7em',
          fontWeight: 'black',
        })}
      >
        <div className={css({ w: '22vmin' })}>
          <GameCover manifest={manifest} />
        </div>
        <h1>{room.tryOut ? t('Now you try!') : worded(manifest.displayName)}</h1>
      </div>
      <div className={invitation}>
        <div className={css({ w: '42vmin', boxShadow: 'lifted', borderRadius: '6%' })}>
          <JoinQr room={room} />
        </div>
        <p className={css({ color: 'muted' })}>
          {rich('Scan, or go to{shortAddress}and type{code}', {
            shortAddress: (
              <b
                className={css({
                  display: 'block',
                  mb: '2vmin',
                  fontSize: '1.9em',
                  fontWeight: 'black',
                  lineHeight: 'tight',
                  color: 'ink',
                })}
              >
                {shortAddress(room)}
              </b>
            ),
            code: <b className={code}>{room.code}</b>,
          })}
          {room.options.locked && (
            <span>
              <Picture name="locked" /> {t('The room is locked for now.')}
            </span>
          )}
        </p>
      </div>
      <ul aria-label={t('In the room')} data-crowd={players.length > CROWD || undefined} className={faces}>
        {players.slice(0, MOST_FACES).map((player) => (
          <li key={player.id} data-tint={player.color} className={face}>
            <Avatar looks={player} size="1.9em" away={player.away} />
            <bdi className={css({ truncate: true })}>{player.name}</bdi>
          </li>
        ))}
        {players.length > MOST_FACES && (
          <li>{t('and {count} more', { count: players.length - MOST_FACES })}</li>
        )}
        {players.length === 0 && <li className={css({ color: 'muted' })}>{t('Waiting for players…')}</li>}
      </ul>
    </div>
  )
}

const handsOff = css({
  '& [data-stage]': { pointerEvents: 'none' },
  '& [data-tool]': { display: 'none' },
})

function ProjectorScreen(): ReactNode {
  const { room } = useRoom()
  const { color } = useTable().game.manifest
  const showsGame = useSession('phase').phase !== 'setup' && !room.tryOut
  const { tables } = room
  return (
    <div data-tint={color} className={cx(fullScreen, handsOff)}>
      <OfflineBanner />
      {(showsGame || tables) && (
        <header className={corner}>
          <GameTitle />
          <span className={css({ ms: 'auto', color: 'muted', fontWeight: 'bold', fontSize: '0.8em' })}>
            {shortAddress(room)}
          </span>
          <span className={css({ color: 'tint.ink', fontSize: '1.5em' })}>{room.code}</span>
          <div className={css({ w: '11vmin' })}>
            <JoinQr room={room} />
          </div>
        </header>
      )}
      {tables ? (
        <TableWall tables={tables} />
      ) : showsGame ? (
        <SessionScreen afterResults={<Tally />} overlay={<HostPointer />} />
      ) : (
        <Invitation />
      )}
      <ReactionShower />
    </div>
  )
}

/** The room for a wall: the public view and no controls, whoever's browser it is opened in. */
export function Projector({ code: roomCode }: { code: string }): ReactNode {
  return (
    <div className={fullScreen}>
      <WithRoom code={roomCode} screen>
        {(connection) => (
          <RoomTable connection={connection} mode="projector">
            <ProjectorScreen />
          </RoomTable>
        )}
      </WithRoom>
    </div>
  )
}
