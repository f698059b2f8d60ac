'use client'
import { useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { chip, panel } from '@styled/recipes'
import { AddBot, BOT_LEVEL_NAMES } from '@/components/players/AddBot'
import { playerList, PlayerRow } from '@/components/players/PlayerRow'
import { useTable } from '@/components/session/table'
import { Button, IconButton } from '@/components/ui/Button'
import { Icon } from '@/components/ui/Icon'
import { cluster, heading, note, stack } from '@/components/ui/layout'
import { onDemand } from '@/components/ui/on-demand'
import type { GameManifest } from '@/lib/arcade/game/manifest'
import type { Place, RoomPlayerView } from '@/lib/arcade/room/view'
import { t, worded } from '@/lib/language/words'
import { useRoom, type InRoom } from './RoomTable'

const BringPlayer = onDemand(async () => (await import('./BringPlayer')).BringPlayer)
const PlayerActions = onDemand(async () => (await import('./PlayerActions')).PlayerActions)

/** Why somebody waits although there are seats. */
function reasonToWait(
  { place, memberId }: RoomPlayerView,
  { room }: InRoom,
  game: GameManifest,
): string | null {
  const seated = room.players.filter((player) => player.place === 'seat')
  if (place !== 'queue' || seated.length >= game.maxPlayers) return null
  if (game.onePlayerPerDevice && seated.some((player) => player.memberId === memberId))
    return t('needs a device of their own for this game')
  return room.options.autoSeat ? null : t('waiting for the host')
}

function describe(player: RoomPlayerView, inRoom: InRoom, game: GameManifest): string {
  const { room, memberId } = inRoom
  const facts = [
    player.bot && t('{botLevelName} bot', { botLevelName: worded(BOT_LEVEL_NAMES[player.bot]) }),
    player.memberId === memberId && t('you'),
    player.memberId === room.hostId && t('host'),
    player.away && t('away'),
    player.lentTo && t('controls handed over'),
    room.desk?.typedNames[player.id]?.why === 'filtered' && t('name hidden'),
    reasonToWait(player, inRoom, game),
    player.wins > 0 && t('{count, plural, one {# win} other {# wins}}', { count: player.wins }),
  ]
  return facts.filter(Boolean).join(' · ')
}

function ReadyMark({ player }: { player: RoomPlayerView }): ReactNode {
  const { memberId, command } = useRoom()
  const { id: playerId, name, ready } = player
  if (player.memberId !== memberId) {
    return (
      ready && (
        <span data-tint="green" className={chip()}>
          <Icon name="check" /> {t('Ready')}
        </span>
      )
    )
  }
  return (
    <Button
      data-tint="green"
      look={ready ? 'solid' : 'soft'}
      size="small"
      icon={ready ? 'check' : undefined}
      aria-pressed={ready}
      aria-label={t('{name} is ready', { name })}
      onClick={() => command({ type: 'SET_READY', playerId, ready: !ready })}
    >
      {ready ? t('Ready') : t('Ready?')}
    </Button>
  )
}

function PlayersAt({
  place,
  label,
  onChoose,
}: {
  place: Place
  label: string
  onChoose(playerId: string): void
}): ReactNode {
  const inRoom = useRoom()
  const { room, memberId, mayArrange, command } = inRoom
  const { manifest } = useTable().game
  const players = room.players.filter((player) => player.place === place)
  if (players.length === 0) return null
  return (
    <>
      {place !== 'seat' && <h3 className={css({ fontWeight: 'black', color: 'muted' })}>{label}</h3>}
      <ol aria-label={label} className={playerList}>
        {players.map((player) => {
          const isMine = player.memberId === memberId
          return (
            <PlayerRow
              key={player.id}
              looks={player}
              away={player.away}
              faded={place !== 'seat'}
              detail={describe(player, inRoom, manifest)}
            >
              {place === 'seat' && <ReadyMark player={player} />}
              {place === 'watch' && isMine && (
                <Button size="small" onClick={() => command({ type: 'ASK_FOR_SEAT', playerId: player.id })}>
                  {t('Ask for a seat')}
                </Button>
              )}
              {(isMine || mayArrange) && (
                <IconButton
                  icon="more"
                  label={t('More for {name}', { name: player.name })}
                  onClick={() => onChoose(player.id)}
                />
              )}
            </PlayerRow>
          )
        })}
      </ol>
    </>
  )
}

/** Who has a seat for the next game, who is waiting for one, and who is watching. */
export function People(): ReactNode {
  const { room, myPlayers, mayArrange, command } = useRoom()
  const {
    game: { manifest, validator },
    lineup,
  } = useTable()
  const [chosenId, setChosenId] = useState<string | null>(null)
  const [isBringing, setBringing] = useState(false)
  const chosen = room.players.find(({ id }) => id === chosenId)
  const ready = room.players.filter((player) => player.place === 'seat' && player.ready).length
  return (
    <div className={stack}>
      <div className={cx(cluster, css({ justifyContent: 'space-between' }))}>
        <h2 className={heading}>{t('Seats')}</h2>
        <p className={note}>
          {ready > 0
            ? t('{count} of {maxPlayers} taken · {ready} ready', {
                count: lineup.length,
                maxPlayers: manifest.maxPlayers,
                ready,
              })
            : t('{count} of {maxPlayers} taken', { count: lineup.length, maxPlayers: manifest.maxPlayers })}
        </p>
      </div>
      {lineup.length === 0 && <p className={note}>{t('Nobody has a seat yet.')}</p>}
      <PlayersAt place="seat" label={t('Seats')} onChoose={setChosenId} />
      <div className={cx(cluster, css({ '& > button': { flexGrow: 1 } }))}>
        {(mayArrange || myPlayers.length === 0) && (
          <Button icon="plus" onClick={() => setBringing(true)}>
            {t('Add a player')}
          </Button>
        )}
        {mayArrange && validator.bot && lineup.length < manifest.maxPlayers && (
          <AddBot onAdd={(level) => command({ type: 'ADD_BOT', level })} />
        )}
      </div>
      <PlayersAt place="queue" label={t('Next in line')} onChoose={setChosenId} />
      <PlayersAt place="watch" label={t('Watching')} onChoose={setChosenId} />
      {chosen && <PlayerActions player={chosen} onClose={() => setChosenId(null)} />}
      {isBringing && <BringPlayer onClose={() => setBringing(false)} />}
    </div>
  )
}

export function Lobby(): ReactNode {
  return (
    <section aria-label={t('Players')} className={panel()}>
      <People />
    </section>
  )
}
