import { LOCAL_VIEWER } from '@/lib/arcade/hot-seat/local-connection'
import { GUEST_ID } from '@/lib/arcade/hot-seat/waiting-players'
import type { GameManifest, GameRules } from '@/lib/arcade/game/manifest'
import type { BotLevel, Seat } from '@/lib/arcade/game/seat'
import { BOT_NAMES, seatOfPlayer } from '@/lib/arcade/room/lineup'
import { phrase } from '@/lib/language/phrase'
import { worded } from '@/lib/language/words'
import { BOT_AVATAR, COLORS, leastUsed, type Looks, type Player } from '@/lib/players/looks'

const GUEST = { id: GUEST_ID, name: phrase('Guest'), avatar: 'fox', color: 'orange' } as const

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
          name: worded(BOT_NAMES[bot]),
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

/**
 * Seats that can start at one tap: a guest where the device has no players, and easy bots after the chosen ones
 * where the game needs more. Nobody is seated until the roster is known, or the bots could start alone.
 */
export function readyLineup(
  { manifest, validator }: GameRules,
  roster: readonly Player[] | undefined,
  bots: readonly BotLevel[],
): Seat[] {
  if (!roster) return []
  const people =
    roster.length > 0 ? roster.filter(({ active }) => active) : [{ ...GUEST, name: worded(GUEST.name) }]
  const seated = localLineup(manifest, people, bots).length
  const needed = manifest.playerCounts?.find((count) => count >= seated) ?? manifest.minPlayers
  const missing = validator.bot && people.length > 0 ? Math.max(0, needed - seated) : 0
  return localLineup(manifest, people, [...bots, ...Array<BotLevel>(missing).fill('easy')])
}
