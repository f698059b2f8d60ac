import { phrase } from '@/lib/language/phrase'
import type { GameManifest } from '../game/manifest'
import type { Seat } from '../game/seat'
import type { RoomPlayerView } from './view'

type Seatable = Pick<
  RoomPlayerView,
  'id' | 'name' | 'avatar' | 'color' | 'wears' | 'memberId' | 'lentTo' | 'bot' | 'away'
>

/** The seat that a player gets when a game starts. */
export function seatOfPlayer({
  id,
  name,
  avatar,
  color,
  wears,
  memberId,
  lentTo,
  bot,
  away,
}: Seatable): Seat {
  return {
    playerId: id,
    name,
    avatar,
    color,
    ...(wears && { wears }),
    owner: lentTo ?? memberId,
    bot,
    status: away ? 'away' : 'here',
    standIn: false,
  }
}

export const BOT_NAMES = {
  easy: phrase('Pip Bot'),
  medium: phrase('Bolt Bot'),
  hard: phrase('Ace Bot'),
} as const

/** Such a game's host has no seat, and the game has its own ways to show, hand over and let pupils try. */
export const isLedByHost = ({ minPlayers }: GameManifest): boolean => minPlayers === 0
