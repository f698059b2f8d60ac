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
    return 'needs a device of their own for this game'
  return room.options.autoSeat ? null : 'waiting for the host'
}

function describe(player: RoomPlayerView, inRoom: InRoom, game: GameManifest): string {
  const { room, memberId } = inRoom
  const facts = [
    player.bot && `${BOT_LEVEL_NAMES[player.bot]} bot`,
    player.memberId === memberId && 'you',
    player.memberId === room.hostId && 'host',
    player.away && 'away',
    player.lentTo && 'controls handed over',
    room.desk?.typedNames[player.id]?.why === 'filtered' && 'name hidden',
    reasonToWait(player, inRoom, game),
    player.wins > 0 && `${player.wins} ${player.wins === 1 ? 'win' : 'wins'}`,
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
          <Icon name="check" /> Ready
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
      aria-label={`${name} is ready`}
      onClick={() => command({ type: 'SET_READY', playerId, ready: !ready })}
    >
      {ready ? 'Ready' : 'Ready?'}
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
                  Ask for a seat
                </Button>
              )}
              {(isMine || mayArrange) && (
                <IconButton
                  icon="more"
                  label={`More for ${player.name}`}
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
        <h2 className={heading}>Seats</h2>
        <p className={note}>
          {lineup.length} of {manifest.maxPlayers} taken{ready > 0 && ` · ${ready} ready`}
        </p>
      </div>
      {lineup.length === 0 && <p className={note}>Nobody has a seat yet.</p>}
      <PlayersAt place="seat" label="Seats" onChoose={setChosenId} />
      <div className={cx(cluster, css({ '& > button': { flexGrow: 1 } }))}>
        {(mayArrange || myPlayers.length === 0) && (
          <Button icon="plus" onClick={() => setBringing(true)}>
            Add a player
          </Button>
        )}
        {mayArrange && validator.bot && lineup.length < manifest.maxPlayers && (
          <AddBot onAdd={(level) => command({ type: 'ADD_BOT', level })} />
        )}
      </div>
      <PlayersAt place="queue" label="Next in line" onChoose={setChosenId} />
      <PlayersAt place="watch" label="Watching" onChoose={setChosenId} />
      {chosen && <PlayerActions player={chosen} onClose={() => setChosenId(null)} />}
      {isBringing && <BringPlayer onClose={() => setBringing(false)} />}
    </div>
  )
}

export function Lobby(): ReactNode {
  return (
    <section aria-label="Players" className={panel()}>
      <People />
    </section>
  )
}
