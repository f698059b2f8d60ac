import type { GameRules } from '@/lib/arcade/game/manifest'
import type { Actor, Move } from '@/lib/arcade/engine/moves'
import type { Verdict } from '@/lib/arcade/game/validator'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import type { Done } from '@/lib/arcade/protocol/messages'
import { diff } from '@/lib/arcade/protocol/patch'
import type { Refusal } from '@/lib/arcade/protocol/refusal'
import { usualAge } from '@/lib/players/age'
import { timeLost } from '@/lib/steady-time'
import type { LoadedSession } from '../sessions/session-store'
import { Audience } from './audience'
import { Gathering } from './gathering'
import { rightfulHost } from './hosting'
import { LiveSession } from './live-session'
import { Pacer } from './pacer'
import { rulesOf, type RoomNews, type RoomParts } from './parts'
import { checkRestriction, policyOf } from '@/lib/arcade/room/policy'
import { ownerUserOf, type Room } from '@/lib/arcade/room/document'
import { RoomDocument } from './room-document'
import type { StoredRoom } from './room-store'
import {
  inTeams,
  lineupOf,
  membersAwaitedForDays,
  playersAt,
  seatChanges,
  tallyGame,
  type IsHere,
} from './seating'
import type { Respond, Visitor } from './visitor'

/** In a room with more sockets than this, a burst's answers are taken in handfuls. */
const LARGE_CROWD = 50
const GATHERING_MS = 50

/** A room in memory. It keeps its document, its session and its audience in line with one another. */
export class LiveRoom {
  readonly audience: Audience
  session: LiveSession
  readonly #parts: RoomParts
  readonly #document: RoomDocument
  readonly #pacer = new Pacer((err) => this.#parts.log.error({ err, room: this.room.id }, 'A room failed'))
  readonly #gathering = new Gathering()
  readonly #followUpSoon = this.#pacer.merged(() => this.#followUp())
  #waitingEvents = 0
  /** The last follow-up changed something, which may not have been stored, or somebody is missing. */
  #isUnsettled = false
  #timeLost = timeLost()

  static async load(parts: RoomParts, stored: StoredRoom): Promise<LiveRoom> {
    await parts.catalog.catchUp(stored.room.game)
    const rules = rulesOf(parts, stored.room)
    const loaded = await parts.sessions.load(stored.room.id, rules)
    return new LiveRoom(
      parts,
      { ...stored, room: { ...stored.room, game: rules.manifest.name } },
      rules,
      loaded,
    )
  }

  private constructor(parts: RoomParts, stored: StoredRoom, rules: GameRules, loaded: LoadedSession) {
    this.#parts = parts
    this.#document = new RoomDocument(parts, stored, {
      // It waits in setup, paused, in case the room comes back to it.
      leaveGame: () => this.steer({ type: 'GO_TO_SETUP' }),
      follow: (next, adopt) => this.#follow(next, adopt),
    })
    this.audience = new Audience(this, this.#pacer, parts.peers)
    this.session = new LiveSession(parts, rules, loaded, this)
    this.onTurningPoint()
  }

  get room(): Room {
    return this.#document.room
  }

  get visitors(): ReadonlySet<Visitor> {
    return this.audience.visitors
  }

  get isClosed(): boolean {
    return this.#document.closed !== null
  }

  get ownerUserId(): string {
    return ownerUserOf(this.room) ?? this.room.id
  }

  /** Edits the room, and resolves once it is stored and everybody has been told. */
  change(edit: (room: Room) => Verdict): Promise<Done> {
    return this.#document.change(edit).then(this.#onceTold)
  }

  /** Acts on a visitor's event in its turn. False if too many are waiting. */
  take(visitor: Visitor, act: () => void): boolean {
    if (this.#waitingEvents + this.#document.waitingChanges >= LIMITS.waitingEventsPerRoom) return false
    this.#waitingEvents++
    this.#inTurn(() => {
      this.#waitingEvents--
      // Unanswered, a move is sent again after reconnecting, to a room that is open.
      if (!this.isClosed && this.visitors.has(visitor)) act()
    })
    return true
  }

  move(visitor: Visitor, move: Move, respond: Respond): void {
    const { session } = this
    const refused =
      checkRestriction(policyOf(this.room), move.type) ?? this.#parts.sessions.checkSpace(this.ownerUserId)
    if (refused) return respond(refused)
    session.runner.submit(move, this.#actor(visitor.memberId, move.type), (answer) =>
      session.answer(visitor, answer, respond),
    )
  }

  /** Makes a move as the host would. */
  async steer(move: Move, memberId = this.room.hostId): Promise<Done> {
    const refused = this.#document.closed ?? this.#parts.sessions.checkSpace(this.ownerUserId)
    if (refused) return refused
    return new Promise<Done>((resolve) =>
      this.session.runner.submit(move, this.#actor(memberId), resolve),
    ).then(this.#onceTold)
  }

  arrive(visitor: Visitor): void {
    // Reconnecting finds the room loaded again, or learns that it is gone.
    if (this.isClosed) return void visitor.socket.disconnect(true)
    this.audience.add(visitor)
    this.#refresh()
  }

  /** After whatever it sent before it went. */
  depart(visitor: Visitor): void {
    this.#inTurn(() => this.audience.remove(visitor) && this.#refresh())
  }

  /** Takes in what other servers have done. The news of a session is for the one with this id. */
  async hear({ revision, elsewhere, session }: RoomNews, sessionId: string): Promise<void> {
    this.audience.attendance.setElsewhere(elsewhere)
    await this.#document.catchUp(revision)
    const { id, runner } = this.session
    if (session && id === sessionId && !this.isClosed) {
      if (session.revision > runner.session.revision) await runner.catchUp()
      // Another server may have told the game something else about the seats.
      this.#isUnsettled = true
      runner.keepPace(session.clockRevision, session.clock)
    }
    this.tick()
  }

  /** Called every second. */
  tick(): void {
    const lostBefore = this.#timeLost
    this.#timeLost = timeLost()
    // The screens' countdowns ran on while the server slept.
    if (this.#timeLost > lostBefore) this.#refresh(true)
    else if (this.audience.isStale) this.#refresh()
    else if (this.#isUnsettled) this.#followUp()
  }

  onPublished(canWait: boolean): void {
    this.audience.publish(canWait)
    // Near a deadline nothing is held, so that an answer which came in time is in time.
    if (canWait && this.visitors.size > LARGE_CROWD && this.session.runner.msToTimer > 5 * GATHERING_MS)
      this.#gathering.holdFor(GATHERING_MS)
    this.#parts.peers?.logGrew(this.room.code)
    this.#noteWhoIsAwaited()
  }

  onTurningPoint(): void {
    const { id, runner } = this.session
    const { result, startedAt } = runner.session.play ?? {}
    if (result)
      this.#changeSoon((room) =>
        tallyGame(room, runner.rules.manifest, `${id}:${startedAt}`, result, Date.now()),
      )
    this.#noteWhoIsAwaited()
    this.#refresh()
  }

  /** Stops the room and waits for what is being stored. With a reason, visitors are told not to come back. */
  async close(reason?: Refusal): Promise<void> {
    await this.#document.close(reason)
    await this.session.stop()
    if (reason) this.audience.showOutAll(reason)
    await this.#pacer.caughtUp()
    if (!reason) await this.#parts.sessions.saveClocks([this.session.clock])
  }

  #inTurn(task: () => void): void {
    this.#gathering.run(() => this.#pacer.run(task))
  }

  readonly #onceTold = (done: Done): Promise<Done> => this.#pacer.caughtUp().then(() => done)

  async #follow(next: Room, adopt: () => void): Promise<void> {
    if (next.game !== this.room.game) await this.#parts.catalog.catchUp(next.game)
    const rules = rulesOf(this.#parts, next)
    const switchesGame = rules !== this.session.runner.rules
    if (switchesGame) {
      const loaded = await this.#parts.sessions.load(next.id, rules)
      await this.session.stop()
      this.session = new LiveSession(this.#parts, rules, loaded, this)
    }
    const changesHost = next.hostId !== this.room.hostId
    adopt()
    this.audience.showOutThoseGone()
    if (switchesGame) this.#noteWhoIsAwaited()
    this.#refresh(switchesGame || changesHost)
  }

  /** A game that is never told of an absence neither stops its clock nor lets a bot stand in. */
  readonly #isAtSeat: IsHere = (memberId) =>
    policyOf(this.room).clockAlwaysRuns ?? this.audience.attendance.isHere(memberId)

  #actor(memberId: string, moveType = ''): Actor {
    const { room } = this
    return {
      id: memberId,
      isHost: memberId === room.hostId || (policyOf(room).lentMoves?.includes(moveType) ?? false),
      isLed: policyOf(room).steeredBy === 'host',
      lineup: () => inTeams(room, this.session.runner.session.config, lineupOf(room, this.#isAtSeat)),
      isSlow: () => playersAt(room, 'seat').some(({ hasExtraTime }) => hasExtraTime),
      isUntimed: () => playersAt(room, 'seat').some(({ hasNoTimer }) => hasNoTimer),
    }
  }

  /** In the room's document, so that the home page can say whose turn it is without loading any game. */
  #noteWhoIsAwaited(): void {
    const awaited = (): string[] => membersAwaitedForDays(this.session.runner.session)
    if (diff(this.room.awaited, awaited()) !== undefined)
      this.#changeSoon((room) => void (room.awaited = awaited()))
  }

  #changeSoon(edit: (room: Room) => void): void {
    this.change(edit).catch((err: unknown) =>
      this.#parts.log.error({ err, room: this.room.id }, 'A room could not be stored'),
    )
  }

  #refresh(whole = false): void {
    if (this.isClosed) return
    // With nobody there the clock stands still, so a game is found as it was left.
    if (this.visitors.size > 0 || policyOf(this.room).clockAlwaysRuns) this.session.runner.resume()
    else this.session.runner.suspend()
    this.audience.refresh(whole)
    this.#followUpSoon()
  }

  /** Brings the game's seats and the host role in line with who is here. */
  #followUp(): void {
    if (this.isClosed || this.visitors.size === 0) return
    const { room } = this
    const { attendance } = this.audience
    const { runner } = this.session
    const changes = runner.liveSeats
      ? seatChanges(room, runner.rules.manifest, runner.liveSeats, this.#isAtSeat)
      : []
    this.#isUnsettled = changes.length > 0 || !attendance.isHere(room.ownerId) || room.hostId !== room.ownerId
    if (changes.length > 0) runner.changeSeats(inTeams(room, runner.session.config, changes))
    runner.suitAge(usualAge(playersAt(room, 'seat')))
    if (rightfulHost(room, attendance) !== room.hostId)
      this.#changeSoon((next) => void (next.hostId = rightfulHost(next, attendance)))
  }
}
