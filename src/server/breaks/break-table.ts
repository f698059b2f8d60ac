import { BOT_NAMES } from '@/lib/arcade/room/lineup'
import { BOT_AVATAR } from '@/lib/players/looks'
import type { Source } from '@/lib/questions/source'
import type { LiveRoom } from '../rooms/live-room'
import { FILLING_BOT, startGame } from '../rooms/arranging'
import { dismiss } from '../rooms/membership'
import {
  memberById,
  playerById,
  presentPlayers,
  type Room,
  type RoomPlayer,
} from '@/lib/arcade/room/document'

export const pupilsIn = (room: Room): RoomPlayer[] => presentPlayers(room).filter(({ bot }) => !bot)

/** A break's room is unlocked only while its pupil waits for a classmate. */
export const isInviting = (room: Room): boolean => !room.options.locked

/** Starts the game with its break settings. */
export async function deal(live: LiveRoom, source?: Source): Promise<void> {
  const { manifest, validator } = live.session.runner.rules
  const { practiceBreak, sharedBreak } = manifest
  const settings = { ...practiceBreak, ...(pupilsIn(live.room).length > 1 && sharedBreak) }
  const start = async (data: object): Promise<boolean> => (await startGame(live, data)).ok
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
        ? ({ status: 'here', name: BOT_NAMES[FILLING_BOT], avatar: BOT_AVATAR } as const)
        : ({ status: 'left' } as const)
    runner.changeSeats([{ ...seat, ...successor, owner: null, bot: FILLING_BOT }])
  }
  await live.change((room) => {
    const member = memberById(room, playerById(room, playerId)?.memberId ?? null)
    if (member) dismiss(room, member, 'left')
  })
}
