import { LOCAL_VIEWER } from '@/lib/arcade/client/local-connection'
import type { GameManifest } from '@/lib/arcade/engine/manifest'
import type { BotLevel, Seat } from '@/lib/arcade/engine/seat'
import { BOT_NAMES, seatOfPlayer } from '@/lib/arcade/room/lineup'
import { BOT_AVATAR, COLORS, leastUsed, type Looks } from '@/lib/players/looks'

export function mostPeople({ onePlayerPerDevice, maxPlayers }: GameManifest): number {
  return onePlayerPerDevice ? 1 : maxPlayers
}

/** Seats for one screen: as many of the people as fit, then as many of the bots, each with a name and colour of its own. */
export function localLineup(
  game: GameManifest,
  people: readonly (Looks & { id: string })[],
  bots: readonly BotLevel[],
): Seat[] {
  const wanting = [
    ...people.slice(0, mostPeople(game)).map((person) => ({ ...person, memberId: LOCAL_VIEWER, bot: null })),
    ...bots.map(
      (bot, index) =>
        ({
          id: `bot-${index}`,
          name: BOT_NAMES[bot],
          avatar: BOT_AVATAR,
          color: 'teal',
          memberId: null,
          bot,
        }) as const,
    ),
  ]
  const seats: Seat[] = []
  for (const player of wanting.slice(0, game.maxPlayers)) {
    const namesakes = wanting.slice(0, seats.length).filter(({ name }) => name === player.name).length
    const name = namesakes > 0 ? `${player.name} ${namesakes + 1}` : player.name
    const color = leastUsed(
      [player.color, ...COLORS],
      seats.map((seat) => seat.color),
    )
    seats.push(seatOfPlayer({ ...player, name, color, lentTo: null, away: false }))
  }
  return seats
}
