'use client'
import { useState, type ReactNode } from 'react'
import { takesStandIns } from '@/components/session/steering'
import { useLive, useSession, useTable } from '@/components/session/table'
import { Banner } from '@/components/ui/Banner'
import { Button } from '@/components/ui/Button'
import { onDemand } from '@/components/ui/on-demand'
import { rich } from '@/components/ui/rich'
import { isInGame, seatOf } from '@/lib/arcade/game/seat'
import { waitsForPlayers } from '@/lib/arcade/game/turn-settings'
import { namesOf } from '@/lib/arcade/room/view'
import { t, worded } from '@/lib/language/words'
import { useRoom } from './RoomTable'

const BringPlayer = onDemand(async () => (await import('./BringPlayer')).BringPlayer)
const PeopleDialog = onDemand(async () => (await import('./PeopleDialog')).PeopleDialog)

export function OfflineBanner(): ReactNode {
  const isOnline = useLive(useRoom().connection, 'online')
  return (
    !isOnline && <Banner picture="electric-plug" color="red" text={t('Reconnecting… Your game is safe.')} />
  )
}

function Watching(): ReactNode {
  const { memberId, isHost, myPlayers, room, command } = useRoom()
  const { phase, seats } = useSession('phase', 'seats')
  const { lineup } = useTable()
  const [isBringing, setBringing] = useState(false)
  const own = (phase === 'setup' ? lineup : seats).filter((seat) => seat.owner === memberId)
  const hasPlayed = phase === 'results' && own.length > 0
  if (own.some(isInGame) || hasPlayed || (isHost && (phase === 'setup' || room.steeredBy === 'host')))
    return null
  if (own.some(({ status }) => status === 'resigned'))
    return (
      <Banner
        picture="chequered-flag"
        color="blue"
        text={t('You are out of this game. The others play on.')}
      />
    )

  const waiting = myPlayers.find(({ place }) => place !== 'watch')
  const place = waiting ? room.players.filter((player) => player.place === 'queue').indexOf(waiting) + 1 : 0
  const ask = (): void => {
    for (const { id } of myPlayers) void command({ type: 'ASK_FOR_SEAT', playerId: id })
    setBringing(myPlayers.length === 0)
  }
  const next =
    place > 0
      ? ` ${t('You are number {place} in line.', { place })}`
      : ` ${t('You have a seat in the next round.')}`
  return (
    <Banner picture="eyes" color="blue" text={t('You are watching.') + (waiting ? next : '')}>
      {!waiting && (
        <Button size="small" onClick={ask}>
          {t('Ask for a seat')}
        </Button>
      )}
      {isBringing && <BringPlayer onClose={() => setBringing(false)} />}
    </Banner>
  )
}

function WaitingForAbsentee(): ReactNode {
  const { game, room, send, maySteer: steers } = useTable()
  const { turn, seats, config } = useSession('turn', 'seats', 'config')
  const maySteer = steers && (room?.steeredBy === 'host' || !waitsForPlayers(config))
  const absent = turn
    .map((playerId) => seatOf(seats, playerId))
    // A class's host has a banner of their own.
    .filter((seat) => !(room?.steeredBy === 'host' && room.hostAway && seat?.owner === room.hostId))
    .find((seat) => seat?.status === 'away' && !seat.standIn)
  if (!absent) return null
  const { playerId, name } = absent
  return (
    <Banner picture="zzz" color="gold" text={<>{rich('{name} is away.', { name: <bdi>{name}</bdi> })}</>}>
      {maySteer && (
        <Button size="small" onClick={() => send({ type: 'SKIP_TURN', playerId })}>
          {t('Skip')}
        </Button>
      )}
      {maySteer && takesStandIns(game.validator) && (
        <Button size="small" picture="robot" onClick={() => send({ type: 'STAND_IN', playerId })}>
          {t('Bot plays')}
        </Button>
      )}
    </Banner>
  )
}

function Controls(): ReactNode {
  const { room, memberId, myPlayers, isHost, command } = useRoom()
  const standIn = useSession('seats').seats.find((seat) => seat.owner === memberId && seat.standIn)
  const lent = myPlayers.find(({ lentTo }) => lentTo)
  if (standIn)
    return (
      <Banner picture="robot" color="gold" text={t('A bot is playing for you. Make a move to take over.')} />
    )
  if (room.players.some(({ lentTo }) => lentTo === memberId))
    return <Banner picture="joystick" color="green" text={t('You have the controls!')} />
  if (!lent || !isHost) return null
  const borrower = room.players.find((player) => player.memberId === lent.lentTo)
  return (
    <Banner
      picture="joystick"
      color="green"
      text={<>{rich('{name} has your controls.', { name: <bdi>{borrower?.name ?? t('A watcher')}</bdi> })}</>}
    >
      <Button size="small" onClick={() => command({ type: 'LEND', playerId: lent.id, memberId: null })}>
        {t('Take back')}
      </Button>
    </Banner>
  )
}

function Knocking(): ReactNode {
  const { room, command } = useRoom()
  const [isOpen, setOpen] = useState(false)
  const [first, ...more] = room.desk?.outsiders.filter(({ status }) => status === 'waiting') ?? []
  return (
    <>
      {first && (
        <Banner
          picture="door"
          color="teal"
          text={
            more.length > 0 ? (
              t('{number} are at the door.', { number: more.length + 1 })
            ) : (
              <>{rich('{names} is at the door.', { names: <bdi>{namesOf(first)}</bdi> })}</>
            )
          }
        >
          {more.length === 0 && (
            <Button
              look="solid"
              size="small"
              onClick={() => command({ type: 'ADMIT', memberId: first.memberId })}
            >
              {t('Let in')}
            </Button>
          )}
          <Button size="small" onClick={() => setOpen(true)}>
            {t('See')}
          </Button>
        </Banner>
      )}
      {isOpen && <PeopleDialog onClose={() => setOpen(false)} />}
    </>
  )
}

/** What everybody, or this device, should know about the room just now. */
export function RoomBanners(): ReactNode {
  const { room } = useRoom()
  return (
    <>
      <OfflineBanner />
      {room.notice && <Banner picture="wrench" color="gold" text={worded(room.notice)} />}
      {room.hostAway && room.steeredBy === 'host' && (
        <Banner picture="zzz" color="gold" text={t('The host is away. The room will wait.')} />
      )}
      <Knocking />
      <Controls />
      <WaitingForAbsentee />
      <Watching />
    </>
  )
}
