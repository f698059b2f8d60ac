'use client'
import { useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { ProjectorLink } from '@/components/room/Invite'
import { RoomBanners, OfflineBanner } from '@/components/room/RoomBanners'
import { RoomBar } from '@/components/room/RoomBar'
import { useRoom } from '@/components/room/RoomTable'
import { teachingBar } from '@/components/room/TeachingBar'
import { HowToPlayButton } from '@/components/session/GameMenu'
import { SessionScreen } from '@/components/session/SessionScreen'
import { useTable } from '@/components/session/table'
import { GameTitle, MuteButton, TopBar } from '@/components/session/TopBar'
import { Banner } from '@/components/ui/Banner'
import { Button } from '@/components/ui/Button'
import { Dialog } from '@/components/ui/Dialog'
import { note } from '@/components/ui/layout'
import { tableSizes } from '@/lib/arcade/room/table-plan'
import type { Seating } from '@/lib/arcade/room/view'
import { t } from '@/lib/language/words'
import { TableView } from './TableView'
import { TableWall, WaitingForOne } from './TableWall'

function AtTable({ number, isPaused }: { number: number; isPaused: boolean }): ReactNode {
  const { send } = useTable()
  const again = (
    <Button
      look="solid"
      size="large"
      icon="again"
      disabled={isPaused}
      onClick={() => send({ type: 'REMATCH' })}
    >
      {t('Play again')}
    </Button>
  )
  return (
    <>
      <TopBar
        heading={
          <>
            <span className={css({ flexShrink: 0 })}>{t('Table {number}', { number })}</span>
            <GameTitle />
          </>
        }
      >
        <MuteButton />
        <HowToPlayButton compact />
      </TopBar>
      <OfflineBanner />
      <SessionScreen setup={<WaitingForOne />} resultActions={again} />
    </>
  )
}

function Reshuffle({ size, onClose }: { size: number; onClose(): void }): ReactNode {
  const { command } = useRoom()
  const { manifest } = useTable().game
  return (
    <Dialog title={t('Make new tables?')} onClose={onClose}>
      <p className={note}>{t('The games that are on end, and everybody gets a new table.')}</p>
      {[...tableSizes(manifest)].reverse().map((each) => (
        <Button
          key={each}
          look={each === size ? 'solid' : 'soft'}
          onClick={() => command({ type: 'SPLIT_INTO_TABLES', size: each }).then(onClose)}
        >
          {each === 1 ? t('Each on their own') : t('Tables of {each}', { each })}
        </Button>
      ))}
    </Dialog>
  )
}

/** For the host, and for anybody who only watches. */
function Overview({ tables }: { tables: Seating }): ReactNode {
  const { isHost, command } = useRoom()
  const [picked, setPicked] = useState<string | null>(null)
  const [isReshuffling, setReshuffling] = useState(false)
  const { list, isPaused, size } = tables
  const at = list.findIndex(({ code }) => code === picked)
  return (
    <>
      <RoomBar onPoint={() => {}} />
      {isHost ? <RoomBanners /> : <OfflineBanner />}
      {picked && at >= 0 ? (
        <>
          <Banner
            picture="eyes"
            color="blue"
            text={t('You are looking in on table {number}.', { number: at + 1 })}
          >
            <Button size="small" icon="back" onClick={() => setPicked(null)}>
              {t('All the tables')}
            </Button>
          </Banner>
          <TableView code={picked} mode="projector">
            <SessionScreen setup={<WaitingForOne />} />
          </TableView>
        </>
      ) : (
        <main data-tint="teal" className={css({ display: 'flex', flex: '1', minH: '0' })}>
          <h1 className={css({ srOnly: true })}>{t('Tables // that small groups play at')}</h1>
          <TableWall tables={tables} onPick={setPicked} />
        </main>
      )}
      {isHost && (
        <div role="toolbar" aria-label={t('Teaching')} className={teachingBar}>
          <Button
            look={isPaused ? 'solid' : 'soft'}
            icon={isPaused ? 'play' : 'pause'}
            onClick={() => command({ type: 'PAUSE_TABLES', isPaused: !isPaused })}
          >
            {isPaused ? t('Resume all') : t('Pause all')}
          </Button>
          <Button picture="shuffle-tracks-button" onClick={() => setReshuffling(true)}>
            {t('Reshuffle')}
          </Button>
          <ProjectorLink />
          <Button picture="bell" onClick={() => command({ type: 'END_TABLES' })}>
            {t('Call everybody back')}
          </Button>
        </div>
      )}
      {isReshuffling && <Reshuffle size={size} onClose={() => setReshuffling(false)} />}
    </>
  )
}

/** A room whose players are at tables. Each stays connected to the room, which says which table is theirs. */
export function TablesScreen({ tables }: { tables: Seating }): ReactNode {
  const { myPlayers } = useRoom()
  const at = tables.list.findIndex(({ playerIds }) => myPlayers.some(({ id }) => playerIds.includes(id)))
  const own = tables.list[at]
  if (!own) return <Overview tables={tables} />
  return (
    <TableView code={own.code} mode="room">
      <AtTable number={at + 1} isPaused={tables.isPaused} />
    </TableView>
  )
}
