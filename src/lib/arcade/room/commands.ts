import * as z from 'zod'
import { phrase } from '@/lib/language/phrase'
import { nameSchema } from '@/lib/players/name'
import { BOT_LEVELS } from '../game/seat'
import { LIMITS } from '../protocol/limits'

const id = z.string().max(64)
const command = <Type extends string, Shape extends z.ZodRawShape>(type: Type, shape: Shape) =>
  z.object({ type: z.literal(type), ...shape })

export const roomPasswordSchema = z
  .string()
  .trim()
  .min(1, phrase('Type a password.'))
  .max(
    LIMITS.roomPasswordLength,
    phrase("A room's password can be at most {roomPasswordLength} letters long.", {
      roomPasswordLength: LIMITS.roomPasswordLength,
    }),
  )

const optionsSchema = z
  .strictObject({
    locked: z.boolean(),
    approval: z.boolean(),
    generatedNames: z.boolean(),
    reactions: z.boolean(),
    autoSeat: z.boolean(),
  })
  .partial()

/** All that can be asked of a room, as opposed to the game in it. docs/protocol.md says who may ask what. */
export const roomCommandSchema = z.discriminatedUnion(
  'type',
  [
    command('ASK_FOR_SEAT', { playerId: id }),
    command('WATCH', { playerId: id }),
    command('SET_READY', { playerId: id, ready: z.boolean() }),
    command('REMOVE_PLAYER', { playerId: id }),
    command('LEAVE', {}),

    command('CHOOSE_GAME', { game: z.string().max(64) }),
    command('ADD_BOT', { level: z.enum(BOT_LEVELS) }),
    command('GIVE_SEAT', { playerId: id }),
    command('SWAP', { playerId: id, withPlayerId: id }),

    command('SET_OPTIONS', { options: optionsSchema }),
    command('SET_PASSWORD', { password: roomPasswordSchema.nullable() }),
    command('RENAME', { playerId: id, name: nameSchema.nullable() }),
    command('ALLOW_NAME', { playerId: id }),
    command('ADMIT', { memberId: id }),
    command('REMOVE', { memberId: id }),
    command('BAN', { memberId: id }),
    command('PASS_HOST', { memberId: id }),
    command('HAND_OVER', { playerId: id, memberId: id, inPlaceOf: id.optional() }),
    command('LEND', { playerId: id, memberId: id.nullable() }),
    command('DEMONSTRATE', {}),
    command('END_DEMONSTRATION', {}),
    command('START_TRY_OUT', {}),
    command('END_TRY_OUT', {}),
    command('SPLIT_INTO_TABLES', { size: z.int().min(1).max(LIMITS.playersAtTable).optional() }),
    command('PAUSE_TABLES', { isPaused: z.boolean() }),
    command('END_TABLES', {}),
    command('CLOSE', {}),
  ],
  phrase('A room has no such command.'),
)

export type RoomCommand = z.infer<typeof roomCommandSchema>
