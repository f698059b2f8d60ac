// The bundler leaves out of a game's chunk only what the root layout has. So the layout names
// here what all games share with the page around them, and it arrives once.
import { useSession } from '@/components/session/table'
import { Avatar } from '@/components/ui/Avatar'
import { stack } from '@/components/ui/layout'
import { playSound } from '@/components/ui/sound'
import { takeTouches } from '@/components/ui/touches'
import { Trouble } from '@/components/ui/Trouble'
import { rankPlayers } from '@/lib/arcade/game/result'
import { seatOf } from '@/lib/arcade/game/seat'
import { turnSettings } from '@/lib/arcade/game/turn-settings'
import { sharing } from '@/lib/arcade/protocol/patch'

export const SHARED_WITH_GAMES: unknown[] = [
  useSession,
  Avatar,
  Trouble,
  stack,
  playSound,
  takeTouches,
  rankPlayers,
  seatOf,
  turnSettings,
  sharing,
]
