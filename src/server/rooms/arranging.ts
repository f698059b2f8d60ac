import type { Done } from '@/lib/arcade/protocol/messages'
import { presentPlayers, type Room } from '@/lib/arcade/room/document'
import { policyOf, type PolicyName } from '@/lib/arcade/room/policy'
import type { BotLevel } from '@/lib/arcade/game/seat'
import type { Player } from '@/lib/players/looks'
import type { LiveRoom } from './live-room'
import { addBot, admit, newRoom } from './membership'
import { settleNames } from './names'
import { drawDoorlessCode } from './room-store'

export const FILLING_BOT: BotLevel = 'easy'

interface Person {
  userId: string
  player: Player
}

/** A room that the arcade makes for certain people. It has no door, and any device of theirs is let in. */
export interface Arrangement extends Pick<Room, 'game' | 'lentBy'> {
  kind: PolicyName
  /** In seat order. */
  people: [Person, ...Person[]]
  /** From `drawDoorlessCode`, where it has to be stored before the room is. Arranging it again changes nothing. */
  code?: string
}

export function arrangedRoom({ kind, people, code = drawDoorlessCode(kind), ...rest }: Arrangement): Room {
  const room = { ...newRoom(code, kind, rest.game, { userId: people[0].userId }), ...rest }
  for (const { userId, player } of people) admit(room, { userId }, [player], 'seat')
  settleNames(room)
  room.options.locked = true
  if (policyOf(room).host === 'nobody') room.hostId = ''
  return room
}

/** Starts the room's game with these settings, and with as many bots as it needs. */
export async function startGame(live: LiveRoom, settings: object): Promise<Done> {
  const { minPlayers } = live.session.runner.rules.manifest
  await live.change((room) => {
    while (presentPlayers(room).length < minPlayers) addBot(room, FILLING_BOT)
  })
  const set = await live.steer({ type: 'SET_CONFIG', data: settings })
  return set.ok ? live.steer({ type: 'START_GAME' }) : set
}
