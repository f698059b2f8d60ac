'use client'
import { useRouter } from 'next/navigation'
import { useEffect, useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { panel } from '@styled/recipes'
import { usePlayers } from '@/components/data/queries'
import { AddBot, BOT_LEVEL_NAMES } from '@/components/players/AddBot'
import { PlayerPicker, useActivePlayers } from '@/components/players/PlayerPicker'
import { playerList, PlayerRow } from '@/components/players/PlayerRow'
import { FileItems } from '@/components/replay/FileItems'
import { NewRoomButton } from '@/components/room/NewRoomButton'
import { GameMenu } from '@/components/session/GameMenu'
import { SessionScreen } from '@/components/session/SessionScreen'
import { useSessionOf, useTable } from '@/components/session/table'
import { TableProvider } from '@/components/session/TableProvider'
import { GameTitle, MuteButton, TopBar } from '@/components/session/TopBar'
import { WithGame } from '@/components/session/WithGame'
import { Banner } from '@/components/ui/Banner'
import { IconButton } from '@/components/ui/Button'
import { fullScreen, heading, note, stack } from '@/components/ui/layout'
import { fetchMaterial } from '@/lib/arcade/hot-seat/material'
import { SpareDeals } from '@/lib/arcade/hot-seat/spare-deals'
import { GUEST_ID } from '@/lib/arcade/hot-seat/waiting-players'
import { BOT_LEVELS, type BotLevel } from '@/lib/arcade/game/seat'
import type { Game } from '@/components/session/define-game'
import { RefusalError } from '@/lib/arcade/protocol/refusal'
import { readStored, writeStored } from '@/lib/browser-storage'
import { isSupplied } from '@/lib/arcade/game/validator'
import { t, worded } from '@/lib/language/words'
import { HandedGame } from './HandedGame'
import { mostPeople, readyLineup } from './local-lineup'
import { UncountedGames } from './UncountedGames'
import { useAskedSettings } from './use-asked-settings'
import { useKeptOffline } from './use-kept-offline'
import { useLocalConnection } from './use-local-connection'
import { useRoster } from './use-roster'
import { useStocked } from './use-stocked'

function useStoredBots(key: string): [BotLevel[], (bots: BotLevel[]) => void] {
  const [bots, setBots] = useState(() =>
    [readStored(key)].flat().flatMap((stored) => BOT_LEVELS.filter((level) => level === stored)),
  )
  const store = (next: BotLevel[]): void => {
    writeStored(key, next)
    setBots(next)
  }
  return [bots, store]
}

interface WhoPlaysProps {
  /** Those that were asked for. Any others fill seats that the game needs. */
  bots: BotLevel[]
  onBots(bots: BotLevel[]): void
  isKept: boolean
}

function WhoPlays({ bots, onBots, isKept }: WhoPlaysProps): ReactNode {
  const {
    game: { manifest, validator },
    lineup,
  } = useTable()
  const tooMany = useActivePlayers().length > mostPeople(manifest)
  const botSeats = lineup.filter(({ bot }) => bot)
  const chosen = botSeats.slice(0, bots.length)
  const guest = lineup.find(({ playerId }) => playerId === GUEST_ID)
  const hasFreeSeat = lineup.length - (botSeats.length - chosen.length) < manifest.maxPlayers
  const levelsOf = (seats: typeof lineup): BotLevel[] => seats.flatMap(({ bot }) => bot ?? [])
  return (
    <>
      <section className={cx(panel(), stack)}>
        <h2 className={heading}>{t('Who is playing?')}</h2>
        {guest && (
          <ul className={playerList}>
            <PlayerRow looks={guest} detail={t('Add a player to keep records')} />
          </ul>
        )}
        <PlayerPicker isOneScreen />
        {tooMany && (
          <p className={note}>
            {t('{game} takes {mostPeople} on one screen, so this game is for {names}.', {
              game: worded(manifest.displayName),
              mostPeople: mostPeople(manifest),
              names: lineup.flatMap(({ name, bot }) => (bot ? [] : name)).join(', '),
            })}
          </p>
        )}
        {botSeats.length > 0 && (
          <ul aria-label={t('Bots')} className={playerList}>
            {botSeats.map((seat) => (
              <PlayerRow
                key={seat.playerId}
                looks={seat}
                detail={
                  chosen.includes(seat)
                    ? seat.bot && worded(BOT_LEVEL_NAMES[seat.bot])
                    : t('Easy, until somebody takes this seat')
                }
              >
                {chosen.includes(seat) && (
                  <IconButton
                    icon="close"
                    label={t('Remove {name}', { name: seat.name })}
                    onClick={() => onBots(levelsOf(chosen.filter((other) => other !== seat)))}
                  />
                )}
              </PlayerRow>
            ))}
          </ul>
        )}
        {validator.bot && hasFreeSeat && <AddBot onAdd={(level) => onBots([...levelsOf(chosen), level])} />}
      </section>
      <NewRoomButton kind="family" game={manifest.name} look="ghost" picture="mobile-phone">
        {t('Play on several devices instead')}
      </NewRoomButton>
      {isKept && (
        <p className={cx(note, css({ textAlign: 'center' }))}>
          {t('This game now opens without a network.')}
        </p>
      )}
    </>
  )
}

function HotSeatTable({ game }: { game: Game }): ReactNode {
  const router = useRouter()
  const storageKey = `abacade.hot-seat.${game.manifest.name}`
  const [bots, setBots] = useStoredBots(`${storageKey}.bots`)
  const roster = useRoster()
  const lineup = readyLineup(game, roster, bots)
  const [spares] = useState(
    () =>
      game.validator.material &&
      new SpareDeals(`${storageKey}.spares`, (order) => fetchMaterial(game.manifest.name, order)),
  )
  const connection = useLocalConnection({ rules: game, storageKey, supply: spares?.supply }, lineup, roster)
  useAskedSettings(connection, game)
  const { round, config, phase } = useSessionOf(connection, 'round', 'config', 'phase')
  const playerIds = lineup.flatMap(({ playerId, bot }) => (bot ? [] : playerId))
  const isStocked = useStocked(
    isSupplied(game.validator, config) ? spares : undefined,
    { config, playerIds },
    round,
  )
  const isKept = useKeptOffline(game) && isStocked
  const load = async (file: string): Promise<void> => {
    const answer = await connection.load(file)
    if (!answer.ok) throw new RefusalError(answer)
  }
  return (
    <TableProvider
      {...{ game, connection, lineup }}
      mode="hot-seat"
      room={null}
      isHost
      maySteer
      exit={() => router.push('/')}
    >
      <TopBar heading={<GameTitle />}>
        <MuteButton />
        <GameMenu>
          {(onDone) => (
            <FileItems getGame={round > 0 ? () => connection.saved : undefined} load={load} onDone={onDone} />
          )}
        </GameMenu>
      </TopBar>
      {connection.wasOutdated && connection.session.revision === 0 && (
        <Banner
          picture="wrench"
          color="gold"
          text={t("This game's rules were updated, so your last game was put away.")}
        />
      )}
      {phase !== 'playing' && <UncountedGames />}
      <HandedGame connection={connection} />
      <SessionScreen players={<WhoPlays bots={bots} onBots={setBots} isKept={isKept} />} />
    </TableProvider>
  )
}

/** A game for everybody at one screen. It runs in the browser and knows nothing of the user's rooms. */
export function HotSeat({ name }: { name: string }): ReactNode {
  // Asked for now, so that it arrives while the game's code does.
  usePlayers()
  // It checks the name of a player who is added after the network has gone.
  useEffect(() => void import('@/lib/players/name').catch(() => {}), [])
  return (
    <div className={fullScreen}>
      <WithGame name={name}>{(game) => <HotSeatTable key={name} game={game} />}</WithGame>
    </div>
  )
}
