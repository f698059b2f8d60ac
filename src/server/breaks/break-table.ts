import { BOT_NAMES } from '@/lib/arcade/room/lineup'
import { BOT_AVATAR } from '@/lib/players/looks'
import type { Source } from '@/lib/questions/source'
import type { LiveRoom } from '../rooms/live-room'
import { addBot, dismiss } from '../rooms/membership'
import {
  memberById,
  playerById,
  presentPlayers,
  type Room,
  type RoomPlayer,
} from '@/lib/arcade/room/document'

const BOT_LEVEL = 'easy'

export const pupilsIn = (room: Room): RoomPlayer[] => presentPlayers(room).filter(({ bot }) => !bot)

/** A break's room is unlocked only while its pupil waits for a classmate. */
export const isInviting = (room: Room): boolean => !room.options.locked

/** Starts the game with its break settings, and with as many bots as it needs. */
export async function deal(live: LiveRoom, source?: Source): Promise<void> {
  const { manifest, validator } = live.session.runner.rules
  const { minPlayers, practiceBreak, sharedBreak } = manifest
  await live.change((room) => {
    while (presentPlayers(room).length < minPlayers) addBot(room, BOT_LEVEL)
  })
  const settings = { ...practiceBreak, ...(pupilsIn(live.room).length > 1 && sharedBreak) }
  const start = async (data: object): Promise<boolean> =>
    (await live.steer({ type: 'SET_CONFIG', data })).ok && (await live.steer({ type: 'START_GAME' })).ok
  if (!source || !('source' in validator.defaultConfig)) await start(settings)
  // A source that the game cannot use does not cost the pupil their break.
  else if (!(await start({ ...settings, source }))) await start({ ...settings, source: null })
}

/**
 * A pupil goes, and their classmate plays on. The seat becomes a bot's, so the result goes on nobody's record.
 * The bot plays only where an opponent is wanted: it would meddle in a game that is played as a team.
 */
export async function seeOff(live: LiveRoom, playerId: string): Promise<void> {
  const { runner } = live.session
  const { manifest, validator } = runner.rules
  const seat = runner.liveSeats?.find((each) => each.playerId === playerId && !each.bot)
  if (seat && !live.isClosed) {
    const isTeam = manifest.minPlayers === 1 && validator.isCooperative?.(runner.session.config)
    const successor =
      validator.bot && !isTeam
        ? ({ status: 'here', name: BOT_NAMES[BOT_LEVEL], avatar: BOT_AVATAR } as const)
        : ({ status: 'left' } as const)
    runner.changeSeats([{ ...seat, ...successor, owner: null, bot: BOT_LEVEL }])
  }
  await live.change((room) => {
    const member = memberById(room, playerById(room, playerId)?.memberId ?? null)
    if (member) dismiss(room, member, 'left')
  })
}
