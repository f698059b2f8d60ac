import type { Catalog } from '@/lib/arcade/game/catalog'
import type { GameManifest } from '@/lib/arcade/game/manifest'
import type { Session } from '@/lib/arcade/engine/session'
import type { Verdict } from '@/lib/arcade/game/validator'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import type { RoomCommand } from '@/lib/arcade/room/commands'
import { isLedByHost } from '@/lib/arcade/room/lineup'
import { phrase } from '@/lib/language/phrase'
import { randomId } from '@/lib/random-id'
import { tableSizes, usualTableSize } from '@/lib/arcade/room/table-plan'
import { demonstrate, endDemonstration } from './demonstration'
import { addBot, dismiss, takePlayerOut } from './membership'
import { policyOf } from '@/lib/arcade/room/policy'
import {
  memberById,
  membersOfUser,
  ownerUserOf,
  presentPlayers,
  type Member,
  type Room,
  type RoomPlayer,
} from '@/lib/arcade/room/document'
import { hasSeatFor, playersAt, sendToBack } from './seating'

export interface CommandContext {
  room: Room
  sender: Member
  game: GameManifest
  session: Session
  catalog: Catalog
}

/** `steerer` is anybody in a family and only the host in a class. `owner` is not a stand-in host. */
type Permission = 'member' | 'steerer' | 'host' | 'owner'

type Of<Type extends RoomCommand['type']> = Extract<RoomCommand, { type: Type }>

interface Rule<Command> {
  by: Permission
  apply(context: CommandContext, command: Command): Verdict
}

const ONLY_HOST = refusal('not-allowed', phrase('Only the host can do that.'))
const NO_PLAYER = refusal('not-found', phrase('That player is not in this room.'))
const NO_MEMBER = refusal('not-found', phrase('That device is not in this room.'))

const isHost = ({ room, sender }: CommandContext): boolean => room.hostId === sender.id
const maySteer = (context: CommandContext): boolean =>
  isHost(context) || policyOf(context.room).steeredBy === 'members'

function mayUse(context: CommandContext, permission: Permission): boolean {
  if (permission === 'owner') return ownerUserOf(context.room) === context.sender.userId
  if (permission === 'host') return isHost(context)
  return permission === 'member' || maySteer(context)
}

const presentPlayer = (room: Room, playerId: string): RoomPlayer | undefined =>
  presentPlayers(room).find(({ id }) => id === playerId)

function onPlayer<Command extends { playerId: string }>(
  by: Permission,
  apply: (player: RoomPlayer, context: CommandContext, command: Command) => Verdict,
): Rule<Command> {
  return {
    by,
    apply(context, command) {
      const player = presentPlayer(context.room, command.playerId)
      return player ? apply(player, context, command) : NO_PLAYER
    },
  }
}

/** For one's own players. The host may do it for anybody, and whoever steers, for a bot. */
function onOwnPlayer<Command extends { playerId: string }>(
  apply: (player: RoomPlayer, context: CommandContext, command: Command) => Verdict,
): Rule<Command> {
  return onPlayer('member', (player, context, command) =>
    player.memberId === context.sender.id || isHost(context) || (player.bot && maySteer(context))
      ? apply(player, context, command)
      : refusal('not-allowed', phrase('That is not your player.')),
  )
}

function onMember<Command extends { memberId: string }>(
  by: Permission,
  apply: (member: Member, context: CommandContext) => Verdict,
): Rule<Command> {
  return {
    by,
    apply(context, { memberId }) {
      const member = memberById(context.room, memberId)
      return member && member.status !== 'left' ? apply(member, context) : NO_MEMBER
    },
  }
}

const turnOut = (status: 'removed' | 'banned'): Rule<Of<'REMOVE' | 'BAN'>> =>
  onMember('host', (member, { room }) => {
    // A ban is for the person, whichever device they come back on.
    const members = status === 'banned' ? membersOfUser(room, member.userId) : [member]
    if (members.some(({ id }) => id === room.ownerId || id === room.hostId))
      return refusal('not-allowed', phrase('The host cannot be taken out of the room.'))
    for (const each of members) dismiss(room, each, status)
  })

function noSeat({ displayName, maxPlayers }: GameManifest, seated: readonly RoomPlayer[]): Refusal {
  const values = { game: displayName, maxPlayers }
  return refusal(
    'limit-reached',
    seated.length < maxPlayers
      ? phrase('{game} has one player on each device. Swap with somebody instead.', values)
      : phrase('{game} has {maxPlayers} seats, and all are taken. Swap with somebody instead.', values),
  )
}

function swap(player: RoomPlayer, { room }: CommandContext, { withPlayerId }: Of<'SWAP'>): Verdict {
  const other = presentPlayer(room, withPlayerId)
  if (!other) return NO_PLAYER
  room.players = room.players.map((each) => (each === player ? other : each === other ? player : each))
  ;[player.place, other.place] = [other.place, player.place]
}

/** The seat moves to the child's new device, in place of the player that they made there to get in. */
function handOver(
  player: RoomPlayer,
  { room }: CommandContext,
  { memberId, inPlaceOf }: Of<'HAND_OVER'>,
): Verdict {
  if (memberById(room, memberId)?.status !== 'in') return NO_MEMBER
  if (player.bot)
    return refusal('not-allowed', phrase("A bot's seat cannot be handed over. Swap with it instead."))
  if (player.memberId === memberId) return undefined
  const there = presentPlayers(room).filter((other) => other.memberId === memberId)
  const isPlain = there.length === 1 && memberId !== room.hostId && there[0]?.played === 0
  const stopgap = there.find(({ id }) => (inPlaceOf === undefined ? isPlain : id === inPlaceOf))
  room.players = room.players.filter((other) => other !== stopgap)
  Object.assign(player, { memberId, lentTo: null, continuedAs: stopgap?.continuedAs ?? stopgap?.id })
}

function lend(player: RoomPlayer, { room, sender }: CommandContext, { memberId }: Of<'LEND'>): Verdict {
  if (memberId === null) return void (player.lentTo = null)
  if (player.memberId !== sender.id)
    return refusal('not-allowed', phrase('You can hand over the controls of your own players only.'))
  if (memberById(room, memberId)?.status !== 'in') return NO_MEMBER
  player.lentTo = memberId === sender.id ? null : memberId
}

const RULES: { [Type in RoomCommand['type']]: Rule<Of<Type>> } = {
  ASK_FOR_SEAT: onOwnPlayer((player, { room }) => {
    if (player.place === 'watch') sendToBack(room, player, 'queue')
  }),
  WATCH: onOwnPlayer((player, { room }) => sendToBack(room, player, 'watch')),
  SET_READY: onOwnPlayer((player, _, { ready }) => void (player.ready = ready)),
  REMOVE_PLAYER: onOwnPlayer((player, { sender }) => takePlayerOut(player, player.memberId !== sender.id)),
  LEAVE: {
    by: 'member',
    apply: ({ room, sender }) =>
      policyOf(room).host === 'fixed' && room.ownerId === sender.id
        ? refusal('not-allowed', phrase('A class needs its host. Pass the host role on, or close the room.'))
        : dismiss(room, sender, 'left'),
  },

  CHOOSE_GAME: {
    by: 'steerer',
    apply(context, { game }) {
      const rules = context.catalog.find(game)
      if (!rules) return context.catalog.unknown(game)
      const { room, session, sender } = context
      if (game === room.game) return undefined
      const interrupts =
        session.phase === 'playing' && !session.play?.seats.some(({ owner }) => owner === sender.id)
      if (interrupts && !isHost(context))
        return refusal('not-allowed', phrase('Only the host or a player can do that during a game.'))
      room.game = game
      delete room.tables
      if (isLedByHost(rules.manifest) || rules.validator.isForCrowds) endDemonstration(room)
      for (const player of room.players) player.ready = player.bot !== null
    },
  },
  ADD_BOT: {
    by: 'steerer',
    apply({ room, game }, { level }) {
      const seated = playersAt(room, 'seat')
      return seated.length < game.maxPlayers ? addBot(room, level) : noSeat(game, seated)
    },
  },
  GIVE_SEAT: onPlayer('steerer', (player, { room, game }) => {
    const seated = playersAt(room, 'seat')
    if (seated.includes(player)) return undefined
    return hasSeatFor(seated, player, game) ? sendToBack(room, player, 'seat') : noSeat(game, seated)
  }),
  SWAP: onPlayer('steerer', swap),

  SET_OPTIONS: { by: 'host', apply: ({ room }, { options }) => void Object.assign(room.options, options) },
  // The room hashes the password before it gets here.
  SET_PASSWORD: { by: 'host', apply: ({ room }, { password }) => void (room.passwordHash = password) },
  RENAME: onPlayer('host', (player, _, { name }) => void (player.givenName = name)),
  ALLOW_NAME: onPlayer('host', (player) => void (player.isFiltered = false)),
  ADMIT: onMember('host', (member) => void (member.status = 'in')),
  REMOVE: turnOut('removed'),
  BAN: turnOut('banned'),
  PASS_HOST: onMember('owner', (member, { room }) =>
    member.status === 'in' ? void (room.ownerId = room.hostId = member.id) : NO_MEMBER,
  ),
  HAND_OVER: onPlayer('host', handOver),
  LEND: onPlayer('host', lend),
  DEMONSTRATE: { by: 'host', apply: ({ room, sender }) => demonstrate(room, sender) },
  END_DEMONSTRATION: { by: 'host', apply: ({ room }) => endDemonstration(room) },
  START_TRY_OUT: {
    by: 'host',
    apply({ room, game, session }) {
      // A pupil's own copy would make them its host.
      if (isLedByHost(game))
        return refusal(
          'not-allowed',
          phrase('{game} needs its host. Use the buttons in the game itself.', { game: game.displayName }),
        )
      room.tryOut = { id: randomId(8), game: room.game, config: session.config }
    },
  },
  END_TRY_OUT: { by: 'host', apply: ({ room }) => void (room.tryOut = null) },
  // `TableKeeper` seats everybody once this is stored.
  SPLIT_INTO_TABLES: {
    by: 'host',
    apply({ room, game, session }, { size: asked }) {
      const sizes = tableSizes(game)
      const size = asked ?? room.tables?.size ?? usualTableSize(sizes)
      if (sizes.length === 0)
        return refusal(
          'not-allowed',
          phrase('Everybody plays {game} together, so it has no tables.', { game: game.displayName }),
        )
      if (!size || !sizes.includes(size))
        return refusal(
          'bad-settings',
          phrase('A table of {game} is for {sizeList}.', {
            game: game.displayName,
            sizeList: sizes.join(' or '),
          }),
        )
      endDemonstration(room)
      room.tryOut = null
      room.tables = { id: randomId(8), size, isPaused: false, list: [], config: session.config }
    },
  },
  PAUSE_TABLES: {
    by: 'host',
    apply: ({ room: { tables } }, { isPaused }) =>
      tables ? void (tables.isPaused = isPaused) : refusal('wrong-phase', phrase('Nobody is at a table.')),
  },
  END_TABLES: { by: 'host', apply: ({ room }) => void delete room.tables },
  // The room's service deletes it once this has been allowed.
  CLOSE: { by: 'owner', apply: () => {} },
}

export function checkPermission(context: CommandContext, type: RoomCommand['type']): Refusal | undefined {
  return mayUse(context, RULES[type].by) ? undefined : ONLY_HOST
}

/** Changes `context.room` in place, or refuses. */
export function applyCommand(context: CommandContext, command: RoomCommand): Verdict {
  const rule: Rule<RoomCommand> = RULES[command.type]
  return checkPermission(context, command.type) ?? rule.apply(context, command)
}
