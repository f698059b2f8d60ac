import type { Done } from '@/lib/arcade/protocol/messages'
import type { Refusal } from '@/lib/arcade/protocol/refusal'
import { diff } from '@/lib/arcade/protocol/patch'
import { presentPlayers, type Room } from '@/lib/arcade/room/document'
import { policyOf, type PolicyName } from '@/lib/arcade/room/policy'
import type { BotLevel } from '@/lib/arcade/game/seat'
import type { LiveRoom } from './live-room'
import { addBot, admit, newRoom, type Arriving } from './membership'
import { settleNames } from './names'
import { drawDoorlessCode } from './room-store'

export const FILLING_BOT: BotLevel = 'easy'

interface Person {
  userId: string
  player: Arriving
}

/** A room that the arcade makes for certain people. It has no door, and any device of theirs is let in. */
export interface Arrangement extends Pick<Room, 'game' | 'lentBy' | 'hidesKeys' | 'classId' | 'tableIn'> {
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
  // A club has its own talk, which keeps spectators from the players.
  if (policyOf(room).isInClub) room.options.reactions = false
  if (policyOf(room).host === 'nobody') room.hostId = ''
  return room
}

export function admitWatcher(room: Room, userId: string): Refusal | undefined {
  room.options.locked = false
  const refused = admit(room, { userId }, [], 'watch')
  room.options.locked = true
  return refused
}

/** Starts the room's game with these settings, and with as many bots as it needs. */
export async function startGame(live: LiveRoom, settings: object): Promise<Done> {
  const { minPlayers, playerCounts } = live.session.runner.rules.manifest
  await live.change((room) => {
    const needed = playerCounts?.find((count) => count >= presentPlayers(room).length) ?? minPlayers
    while (presentPlayers(room).length < needed) addBot(room, FILLING_BOT)
  })
  // A start that is refused is tried again, and should not grow the log each time.
  const { config, isChosen } = live.session.runner.session
  const set =
    isChosen && diff(config, settings) === undefined
      ? null
      : await live.steer({ type: 'SET_CONFIG', data: settings })
  return set?.ok === false ? set : live.steer({ type: 'START_GAME' })
}
