'use client'
import { useQuery } from '@tanstack/react-query'
import { useEffect, useState, type ReactNode } from 'react'
import { localLineup } from '@/components/hot-seat/local-lineup'
import type { Game } from '@/components/session/define-game'
import { GameMenu } from '@/components/session/GameMenu'
import { SessionScreen } from '@/components/session/SessionScreen'
import { TableProvider } from '@/components/session/TableProvider'
import { GameTitle, MuteButton, TopBar } from '@/components/session/TopBar'
import { Banner } from '@/components/ui/Banner'
import { Button } from '@/components/ui/Button'
import { fullScreen } from '@/components/ui/layout'
import { Loading } from '@/components/ui/Notice'
import { Trouble } from '@/components/ui/Trouble'
import { LocalConnection } from '@/lib/arcade/hot-seat/local-connection'
import { t } from '@/lib/language/words'
import { gameOf } from './load-installed'
import { fetchRelease } from './queries'

function TrialTable({ game, id }: { game: Game; id: string }): ReactNode {
  const [{ connection, lineup }] = useState(() => {
    const { manifest, validator } = game
    const people = [
      { id: 'first', name: t('Guest'), avatar: 'fox', color: 'orange' } as const,
      ...(validator.bot
        ? []
        : [{ id: 'second', name: t('Friend'), avatar: 'panda', color: 'blue' } as const]),
    ]
    const others = Math.max(manifest.minPlayers, Math.min(2, manifest.maxPlayers)) - people.length
    const seats = localLineup(
      manifest,
      people,
      Array.from({ length: others }, () => 'easy' as const),
    )
    const local = new LocalConnection({ rules: game, storageKey: 'abacade.trial', id })
    local.setLineup(seats, [])
    return { connection: local, lineup: seats }
  })
  useEffect(() => connection.run(), [connection])
  const again = (
    <Button look="solid" size="large" icon="again" onClick={() => connection.send({ type: 'GO_TO_SETUP' })}>
      {t('Play again')}
    </Button>
  )
  return (
    <TableProvider
      {...{ game, connection, lineup }}
      mode="hot-seat"
      room={null}
      isHost
      maySteer
      exit={() => history.back()}
    >
      <TopBar heading={<GameTitle />}>
        <MuteButton />
        <GameMenu />
      </TopBar>
      <Banner
        picture="test-tube"
        color="gold"
        text={t('This is a trial. It runs on this device alone, and counts for nothing.')}
      />
      <SessionScreen resultActions={again} />
    </TableProvider>
  )
}

/** Any version, for its uploader or the owner. One that is not listed never runs on the server's own thread. */
export function Trial({ contentHash }: { contentHash: string }): ReactNode {
  const { data: game, error } = useQuery({
    queryKey: ['trial', contentHash],
    queryFn: async () => gameOf(await fetchRelease(contentHash), false),
    staleTime: Infinity,
    structuralSharing: false,
  })
  return (
    <div className={fullScreen}>
      {game ? <TrialTable game={game} id={contentHash} /> : error ? <Trouble error={error} /> : <Loading />}
    </div>
  )
}
