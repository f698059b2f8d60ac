import * as z from 'zod'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { phrase } from '@/lib/language/phrase'
import { CLUB_LIMITS } from './limits'
import { PHRASE_NAMES } from './phrases'
import { FORMATS } from './tournaments/field'
import { REPORT_REASONS, TYPED_PLACES } from './views'

// Control and direction characters could turn the text around them, and PostgreSQL cannot hold a zero.
const HIDDEN = /[\p{Cc}\p{Cs}\u200B\u200E\u200F\u202A-\u202E\u2066-\u2069\uFEFF]/gu

const id = z.string().regex(/^[\w-]{1,64}$/, phrase('That is not an id.'))

const LINES = {
  name: { what: phrase('A name'), missing: phrase('Type a name.') },
  description: { what: phrase('A description'), missing: phrase('Type a description.') },
  reason: { what: phrase('A reason'), missing: phrase('Type a reason.') },
  title: { what: phrase('A title'), missing: phrase('Type a title.') },
  bio: { what: phrase('A bio'), missing: phrase('Type a bio.') },
  message: { what: phrase('A message'), missing: phrase('Type a message.') },
}
type Line = keyof typeof LINES

function line(kind: Line, most: number): z.ZodType<string, string> {
  const { what, missing } = LINES[kind]
  return z
    .string(missing)
    .max(most, phrase('{what} can be at most {most} characters long.', { what, most }))
    .transform((typed) => typed.replace(/\s+/g, ' ').replace(HIDDEN, '').trim())
}

const filled = (kind: Line, most: number): z.ZodType<string, string> =>
  line(kind, most).refine(Boolean, LINES[kind].missing)

function whole(what: string, least: number, most: number): z.ZodInt {
  const range = phrase('{what} is a whole number from {least} to {most}.', { what, least, most })
  return z.int(range).min(least, range).max(most, range)
}

const act = <Type extends string, Shape extends z.ZodRawShape>(type: Type, shape: Shape) =>
  z.object({ type: z.literal(type), ...shape })

const name = filled('name', CLUB_LIMITS.clubNameLength)
const description = line('description', CLUB_LIMITS.talkLength)
const joinPolicy = z.enum(['open', 'approval'], phrase('Joining is "open" or by "approval".'))
const code = z.string(phrase('Type the club’s code.')).max(64)
const config = z
  .record(z.string(), z.unknown(), phrase('Settings are sent as names with values.'))
  .default({})
const terms = { game: z.string(phrase('Pick a game.')).max(64), config, rated: z.boolean().default(true) }

export const newClubSchema = z.object({
  name,
  description: description.default(''),
  joinPolicy: joinPolicy.default('open'),
})

export const clubChangesSchema = z
  .strictObject({
    name,
    description,
    joinPolicy,
    hidesRatings: z.boolean(),
    typedIn: z.array(z.enum(TYPED_PLACES)).max(TYPED_PLACES.length),
  })
  .partial()

export const joinClubSchema = z.object({ code, playerId: id })

export const classClubSchema = z.discriminatedUnion('type', [
  act('MAKE', {}),
  act('ALLOW', { code }),
  act('DISALLOW', { clubId: id }),
])

const reason = filled('reason', CLUB_LIMITS.reasonLength)
const aside = line('reason', CLUB_LIMITS.reasonLength).default('')

export const leaderActSchema = z.discriminatedUnion(
  'type',
  [
    act('ADMIT', { playerId: id }),
    act('REMOVE', { playerId: id, reason: aside }),
    act('BAN', { playerId: id, reason }),
    act('MUTE', {
      playerId: id,
      reason,
      hours: whole(phrase('The number of hours'), 1, 24 * 365).default(24),
    }),
    act('UNMUTE', { playerId: id }),
    act('GIVE_TITLE', { playerId: id, title: line('title', LIMITS.nameLength) }),
    act('CLEAR_BIO', { playerId: id }),
    act('MAKE_LEADER', { playerId: id }),
    act('STEP_DOWN', {}),
    act('NEW_CODE', {}),
    act('VOID_GAME', { matchId: id, reason }),
    act('END_GAME', { matchId: id, reason: aside }),
    act('SET_RESULT', {
      matchId: id,
      score: z.literal([1, 0.5, 0], phrase('A score is 1, 0.5 or 0.')),
      reason: aside,
    }),
    act('HIDE_MESSAGE', { messageId: id }),
    act('CLOSE_REPORT', { reportId: id }),
  ],
  phrase('A leader has no such act.'),
)

/** `playerId` is the sender's own player. */
export const memberActSchema = z.discriminatedUnion(
  'type',
  [
    act('LEAVE', { playerId: id }),
    act('SET_BIO', { playerId: id, bio: line('bio', CLUB_LIMITS.bioLength) }),
    act('SET_TIE', { playerId: id, otherId: id, tie: z.enum(['follows', 'blocks']).nullable() }),
    act('REPORT', {
      playerId: id,
      otherId: id,
      reason: z.enum(REPORT_REASONS, phrase('Pick one of the reasons.')),
      matchId: id.optional(),
      messageId: id.optional(),
    }),
  ],
  phrase('A member has no such act.'),
)

const ratingBound = whole(phrase('A rating'), 0, 4000).optional()

export const newChallengeSchema = z
  .object({
    ...terms,
    playerId: id,
    toId: id.optional(),
    /** The arcade finds the opponent. */
    queue: z.boolean().default(false),
    minRating: ratingBound,
    maxRating: ratingBound,
  })
  .refine(
    ({ minRating = 0, maxRating = Infinity }) => minRating <= maxRating,
    phrase('The lowest rating is above the highest.'),
  )
  .refine(
    ({ toId, queue }) => !(toId && queue),
    phrase('Challenge somebody or join the queue, but not both at once.'),
  )

export const challengeAnswerSchema = z.object({
  playerId: id,
  answer: z.enum(['accept', 'decline', 'cancel']),
})

const rounds = whole(phrase('The number of rounds'), 1, CLUB_LIMITS.swissRounds)

export const newTournamentSchema = z.object({
  ...terms,
  name,
  format: z.enum(FORMATS, phrase('The formats are {formats}.', { formats: FORMATS.join(', ') })),
  rounds: rounds.optional(),
  // A fraction makes an arena short enough for a script to see out.
  minutes: z
    .number(phrase('An arena’s length is a number of minutes.'))
    .positive(phrase('An arena has to last more than 0 minutes.'))
    .max(
      CLUB_LIMITS.arenaMinutes,
      phrase('An arena can last at most {arenaMinutes} minutes.', { arenaMinutes: CLUB_LIMITS.arenaMinutes }),
    )
    .optional(),
  restSeconds: whole(phrase('The rest in seconds'), 0, 3600).optional(),
  berserk: z.boolean().default(false),
})

export const startSchema = z.object({ rounds: rounds.optional() })

export const joinTournamentSchema = z.object({ playerId: id })

export const entryChangesSchema = z.object({
  playerId: id,
  status: z.enum(['active', 'resting', 'withdrawn']).optional(),
  isBerserk: z.boolean().optional(),
})

/** `member:ID` is between the sender and that member. `study:ID:MOVE` has the notes on one move of a study. */
export const placeSchema = z
  .string(phrase('Say where the talk is.'))
  .regex(
    /^((match|tournament|member):[\w-]{1,64}|study(:[\w-]{1,64}){1,2})$/,
    phrase('There is no such place to talk in.'),
  )

/** A leader who names no player speaks as a leader. */
export const newMessageSchema = z
  .object({
    place: placeSchema,
    playerId: id.optional(),
    phrase: z.enum(PHRASE_NAMES, phrase('Pick one of the phrases.')).optional(),
    text: filled('message', CLUB_LIMITS.talkLength).optional(),
  })
  .refine(
    ({ phrase, text }) => (phrase === undefined) !== (text === undefined),
    phrase('Send a phrase or some text.'),
  )

const chapter = z.union(
  [
    z.object({ name: name.optional(), replayId: id, entries: z.int().min(1) }),
    z.object({ name: name.optional(), game: terms.game, config }),
  ],
  phrase('A chapter starts from a game, or from a point of a replay.'),
)

export const newStudySchema = z.object({ playerId: id.optional(), name: name.optional(), chapter })

export const studyEditSchema = z.discriminatedUnion(
  'type',
  [
    act('SHARE', { isOpen: z.boolean(), contributors: z.array(id).max(CLUB_LIMITS.membersPerClub) }),
    act('ADD_CHAPTER', { chapter }),
    act('REMOVE_CHAPTER', { chapterId: id }),
    /** Without a move, the game's next timer fires. */
    act('MOVE', {
      chapterId: id,
      after: id,
      move: z
        .object({ type: z.string().max(64), playerId: id.optional(), data: z.unknown().optional() })
        .optional(),
    }),
    act('CUT', { chapterId: id, moveId: id }),
    act('PRESENT', { at: z.object({ chapterId: id, moveId: id }).nullable() }),
  ],
  phrase('A study has no such edit.'),
)

export type LeaderAct = z.output<typeof leaderActSchema>
export type MemberAct = z.output<typeof memberActSchema>
export type ClubChanges = z.output<typeof clubChangesSchema>
export type NewChallenge = z.output<typeof newChallengeSchema>
export type NewTournament = z.output<typeof newTournamentSchema>
export type NewMessage = z.output<typeof newMessageSchema>
export type NewChapter = z.output<typeof chapter>
export type StudyEdit = z.output<typeof studyEditSchema>
