import { and, eq, isNotNull, isNull, lt, type SQL } from 'drizzle-orm'
import { replayIdOf } from '@/lib/arcade/engine/replay-id'
import { isRefusal, refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import type { Player } from '@/lib/players/looks'
import { countingTry } from '@/lib/work/assignment'
import { shownAnswer } from '@/lib/work/markbook'
import type { ShownAnswer } from '@/lib/work/views'
import type { Database } from '../db/database'
import { inPieces } from '../pieces'
import type { Roster } from '../players/roster'
import type { Practice } from '../practice/practice'
import type { AnswerRecord } from '../record/answer-record'
import { startGame } from '../rooms/arranging'
import type { LiveRoom } from '../rooms/live-room'
import { drawDoorlessCode } from '../rooms/room-store'
import type { Rooms } from '../rooms/rooms'
import { SerialByKey } from '../serial'
import { NO_ASSIGNMENT } from './assignment-store'
import type { Assignments, Theirs } from './assignments'

interface Parts {
  assignments: Assignments
  database: Database
  practice: Practice
  record: AnswerRecord
  rooms: Rooms
  roster: Roster
}

type Asking = Theirs & { userId: string; player: Player }

/** How long the results of a finished try stay on its screen. */
const LINGER_MS = 10 * 60_000

const NOT_OPEN = refusal('wrong-phase', phrase('That work is not open yet.'))
const CLOSED = refusal('wrong-phase', phrase('That work is closed. Ask your teacher if you need more time.'))
const NO_TRIES = refusal('limit-reached', phrase('You have done that work already.'))
const PAUSED = refusal('paused', phrase('A grown-up has paused you. They will start you again.'))
const DECK_GONE = refusal(
  'not-found',
  phrase('The questions for that work have been deleted. Tell your teacher.'),
)
const KEYS_WAIT = refusal(
  'not-allowed',
  phrase('You can see the answers once you have finished and the work is due.'),
)

/** Pupils' tries, each in a room of its own. Every step can be repeated, so one that a crash cuts short is made later. */
export class Attempts {
  readonly #parts: Parts
  readonly #turns = new SerialByKey()

  constructor(parts: Parts) {
    this.#parts = parts
  }

  /** The room of the try that is under way, or else of the next. */
  open(userId: string, id: string, playerId?: string): Promise<{ room: string } | Refusal> {
    return this.#turns.take(userId, async () => {
      for (;;) {
        const asking = await this.#find(userId, id, playerId)
        const opened = isRefusal(asking) ? asking : await this.#step(asking)
        if (opened) return opened
      }
    })
  }

  async ownAnswers(
    userId: string,
    id: string,
    playerId?: string,
  ): Promise<{ answers: ShownAnswer[] } | Refusal> {
    const asking = await this.#find(userId, id, playerId)
    if (isRefusal(asking)) return asking
    const { set, standing, progress, player } = asking
    const sheetId = standing.mayReview && countingTry(set, progress.tries.get(id) ?? [])?.sheetId
    if (!sheetId) return KEYS_WAIT
    return { answers: (await this.#parts.record.answersOn(player.id, sheetId)).map(shownAnswer) }
  }

  /** Holds each try that is being played while its pupil is paused or its work is not theirs to do, and lets it go on after. */
  async settleOpenRooms(): Promise<void> {
    const playing = this.#parts.rooms.open.visited.filter(({ room }) => room.kind === 'assignment')
    for await (const some of inPieces(playing, 5)) for (const live of some) await this.#settle(live)
  }

  async clearFinished(): Promise<void> {
    const { attempts } = this.#parts.database.tables
    await this.#clear(lt(attempts.finishedAt, Date.now() - LINGER_MS))
  }

  /** The answers that were given stay in the pupils' records. */
  async removeAssignment(id: string): Promise<void> {
    await this.#clear(eq(this.#parts.database.tables.attempts.assignmentId, id))
    await this.#parts.assignments.store.remove(id)
  }

  async #find(userId: string, id: string, playerId?: string): Promise<Asking | Refusal> {
    const found: Asking[] = []
    for (const player of await this.#parts.roster.list(userId)) {
      const theirs =
        (playerId ?? player.id) === player.id &&
        (await this.#parts.assignments.theirs({ userId, playerId: player.id }, id))
      if (theirs) found.push({ ...theirs, userId, player })
    }
    if (found.length > 1) return refusal('malformed', phrase('Say which of your players is doing it.'))
    return found[0] ?? NO_ASSIGNMENT
  }

  async #whyNot({ set, standing }: Theirs, playerId: string): Promise<Refusal | undefined> {
    if (set.opensAt > Date.now()) return NOT_OPEN
    if (standing.isClosed) return CLOSED
    return (await this.#parts.practice.status(playerId)).pausedBy === 'adult' ? PAUSED : undefined
  }

  /** Undefined if it has only stored something, and has to look again. */
  async #step(asking: Asking): Promise<{ room: string } | Refusal | undefined> {
    const { assignments, database, rooms } = this.#parts
    const {
      query,
      tables: { attempts },
    } = database
    const { set, standing, progress, userId, player } = asking
    const refused = await this.#whyNot(asking, player.id)
    if (refused) return refused
    const key = { playerId: player.id, assignmentId: set.id }
    const open = progress.tries.get(set.id)?.find(({ finishedAt }) => finishedAt === null)
    if (!open) {
      if (!standing.mayStart) return NO_TRIES
      const attempt = {
        ...key,
        number: standing.triesUsed + 1,
        roomCode: drawDoorlessCode('assignment'),
        activeAt: Date.now(),
      }
      return void (await query.insert(attempts).values(attempt).onConflictDoNothing())
    }

    const isThis = and(
      eq(attempts.playerId, player.id),
      eq(attempts.assignmentId, set.id),
      eq(attempts.number, open.number),
    )
    const code = open.roomCode ?? ''
    const live = open.sheetId
      ? await rooms.open.open(code)
      : await rooms.arrange({
          kind: 'assignment',
          code,
          game: set.game,
          people: [{ userId, player }],
          lentBy: set.lentBy ?? undefined,
          hidesKeys: set.keys === 'due',
        })
    const dealt =
      live && !open.sheetId && !live.session.runner.session.play
        ? await startGame(live, set.config)
        : undefined
    const play = live?.session.runner.session.play
    if (live && play) {
      await query
        .update(attempts)
        .set({ sheetId: replayIdOf(play.seed) })
        .where(and(isThis, isNull(attempts.sheetId)))
      if (play.paused) await live.steer({ type: 'RESUME_GAME' })
      return { room: code }
    }
    if (live) await rooms.open.delete(live.room)
    // Its room has expired, or its game cannot be read. What was answered stands as the try.
    if (open.asked > 0)
      return void (await query
        .update(attempts)
        .set({ finishedAt: open.activeAt, roomCode: null })
        .where(isThis))
    await query.delete(attempts).where(isThis)
    if (open.sheetId) return undefined
    return (await assignments.hasLostDeck(set)) ? DECK_GONE : dealt?.ok === false ? dealt : NO_ASSIGNMENT
  }

  async #settle(live: LiveRoom): Promise<void> {
    const { assignments, database, rooms } = this.#parts
    const {
      query,
      tables: { attempts },
    } = database
    const { phase, play } = live.session.runner.session
    if (phase !== 'playing' || live.isClosed) return
    const [attempt] = await query.select().from(attempts).where(eq(attempts.roomCode, live.room.code))
    if (!attempt) return rooms.open.delete(live.room, NO_ASSIGNMENT)
    const { playerId, assignmentId } = attempt
    const theirs = await assignments.theirs({ userId: live.ownerUserId, playerId }, assignmentId)
    const mustWait = !theirs || (await this.#whyNot(theirs, playerId)) !== undefined
    if (mustWait !== play?.paused) await live.steer({ type: mustWait ? 'PAUSE_GAME' : 'RESUME_GAME' })
  }

  async #clear(which: SQL): Promise<void> {
    const {
      database: {
        query,
        tables: { attempts },
      },
      rooms,
    } = this.#parts
    const rows = await query
      .select({ code: attempts.roomCode })
      .from(attempts)
      .where(and(isNotNull(attempts.roomCode), which))
    for await (const [row] of inPieces(rows, 1)) {
      const code = row?.code ?? ''
      await rooms.remove(code, NO_ASSIGNMENT)
      await query.update(attempts).set({ roomCode: null }).where(eq(attempts.roomCode, code))
    }
  }
}
