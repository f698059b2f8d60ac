import type { Logger } from 'pino'
import type { Catalog } from '@/lib/arcade/catalog'
import { GRACE_MS } from '@/lib/arcade/engine/absence'
import type { GameRules } from '@/lib/arcade/engine/manifest'
import type { Actor, Move } from '@/lib/arcade/engine/moves'
import type { MaterialOrder, Supplied } from '@/lib/arcade/engine/supplier'
import type { Verdict } from '@/lib/arcade/engine/validator'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import type { Done, Signal } from '@/lib/arcade/protocol/messages'
import { copyOf, diff } from '@/lib/arcade/protocol/patch'
import { refusal, RefusalError, type Refusal } from '@/lib/arcade/protocol/refusal'
import { giveWay } from '@/lib/slices'
import { timeLost } from '@/lib/steady-time'
import type { RoomNews } from '../cluster/bulletin'
import type { SessionStore } from '../sessions/session-store'
import { Packet } from '../sockets/line'
import type { Supplies } from '../supplies/supplies'
import { Turns } from '../turns'
import { Attendance } from './attendance'
import { hostOfBreak, isBreakCode, isKeptFromPupils, NOT_IN_BREAK } from './break-room'
import { LiveSession, type Venue } from './live-session'
import { OUTSIDE } from './membership'
import { settleNames } from './names'
import { Pacer } from './pacer'
import { isOwnMember, memberOfDevice, ownerUserOf, type Room } from './room'
import type { RoomStore, StoredRoom } from './room-store'
import { hostDesk, publicRoomView, type SharedRoomView } from './room-view'
import { finishRound, lineupOf, membersAwaitedForDays, playersAt, seatChanges, settleSeats } from './seating'
import { Differences, emitToAll, type Respond, type Visitor } from './visitor'

/** The other servers that may hold the same rooms. */
export interface Peers {
  /** Brings rooms up to date with what the others have stored. */
  sync(rooms: readonly LiveRoom[]): Promise<void>
  roomChanged(live: LiveRoom): void
  logGrew(live: LiveRoom): void
  attendanceChanged(live: LiveRoom): void
  signalled(live: LiveRoom, signal: Signal, memberId: string): void
}

export interface RoomParts {
  /** Null on SQLite, where there is one server. */
  peers: Peers | null
  catalog: Catalog
  rooms: RoomStore
  sessions: SessionStore
  supplies: Supplies
  log: Logger
}

export const ROOM_CLOSED: Refusal = refusal('unknown-room', 'This room has been closed.')
export const STOPPING: Refusal = refusal('server-error', 'The arcade is restarting. Try again in a moment.')
const SET_ASIDE = {
  outdated: 'The arcade was updated, so the game that was going on here had to end. The settings were kept.',
  unreadable:
    'The game that was going on here is damaged, so it was set aside. Tell whoever runs the arcade, and start a new one.',
}

/** A room's game, or the first game if that one is no longer installed. */
function rulesOf({ catalog }: RoomParts, room: Room): GameRules {
  const rules = catalog.find(room.game) ?? catalog.find(catalog.manifests[0]?.name ?? '')
  if (!rules) throw new RefusalError(catalog.unknown(room.game))
  return rules
}

/** A room in memory: its stored document, its session, and the sockets that follow both. */
export class LiveRoom implements Venue {
  readonly attendance = new Attendance()
  readonly #parts: RoomParts
  readonly #turns = new Turns()
  readonly #pacer = new Pacer((err) => this.#parts.log.error({ err, room: this.room.id }, 'A room failed'))
  readonly #followUpSoon = this.#pacer.merged(() => this.#followUp())
  /** Those whose update is waiting in the pacer. It sends whatever is newest by then. */
  readonly #behind = new Set<Visitor>()
  #waitingEvents = 0
  #patches = new Differences<SharedRoomView, Packet | undefined>()
  #stored: StoredRoom
  #session: LiveSession
  #views: { public: SharedRoomView; host: SharedRoomView } | null = null
  /** Who was connected or away when the views were made. */
  #standing = ''
  /** The last follow-up changed something, which may not have been stored, or somebody is missing. */
  #isUnsettled = false
  /** What to tell those who still ask, once the room has left memory. */
  #closed: Refusal | null = null
  #timeLost = timeLost()

  static async load(parts: RoomParts, stored: StoredRoom): Promise<LiveRoom> {
    const rules = rulesOf(parts, stored.room)
    const loaded = await parts.sessions.load(stored.room.id, rules)
    const current = { ...stored, room: { ...stored.room, game: rules.manifest.name } }
    const live = new LiveRoom(
      parts,
      current,
      (venue) => new LiveSession(rules, loaded, venue, parts.sessions, parts.log),
    )
    live.onTurningPoint()
    return live
  }

  private constructor(parts: RoomParts, stored: StoredRoom, createSession: (venue: Venue) => LiveSession) {
    this.#parts = parts
    this.#stored = stored
    this.#session = createSession(this)
  }

  get room(): Room {
    return this.#stored.room
  }

  get session(): LiveSession {
    return this.#session
  }

  get visitors(): ReadonlySet<Visitor> {
    return this.attendance.visitors
  }

  get isClosed(): boolean {
    return this.#closed !== null
  }

  get hostId(): string {
    return this.room.hostId
  }

  get ownerUserId(): string {
    return ownerUserOf(this.room) ?? this.room.id
  }

  /** Edits a copy of the room, stores it and tells everybody. Changes take turns; a refusal discards the copy. */
  async change(edit: (room: Room) => Verdict): Promise<Done> {
    const done = await this.#turns.take(async (): Promise<Done> => {
      await giveWay()
      // If another server changes the room first, the edit is made again on what it stored.
      while (!this.#closed && (!this.#parts.peers || (await this.#reload()))) {
        const room = copyOf(this.room)
        const refused = edit(room)
        if (refused) return refused
        settleSeats(room, rulesOf(this.#parts, room).manifest)
        settleNames(room)
        if (diff(this.room, room) === undefined) return { ok: true }

        // A game that is switched away from waits in setup, paused, in case the room comes back to it.
        if (room.game !== this.room.game) await this.steer({ type: 'GO_TO_SETUP' })
        const stored = await this.#parts.rooms.replace(this.#stored, room)
        if (!stored && this.#parts.peers) continue
        if (!stored) break
        await this.#adopt(stored)
        this.#parts.peers?.roomChanged(this)
        return { ok: true }
      }
      return this.#closed ?? ROOM_CLOSED
    })
    return this.#pacer.caughtUp().then(() => done)
  }

  /** Acts on a visitor's event in its turn. False if too many are waiting. */
  take(visitor: Visitor, act: () => void): boolean {
    if (this.#waitingEvents + this.#turns.unfinished >= LIMITS.waitingEventsPerRoom) return false
    this.#waitingEvents++
    this.#pacer.run(() => {
      this.#waitingEvents--
      // Unanswered, a move is sent again after reconnecting, to a room that is open.
      if (!this.#closed && this.visitors.has(visitor)) act()
    })
    return true
  }

  arrive(visitor: Visitor): void {
    // Reconnecting finds the room loaded again, or learns that it is gone.
    if (this.#closed) return void visitor.socket.disconnect(true)
    this.attendance.add(visitor)
    this.#parts.peers?.attendanceChanged(this)
    this.#showOutThoseGone()
    this.#refresh()
  }

  /** After whatever it sent before it went. */
  depart(visitor: Visitor): void {
    this.#pacer.run(() => {
      if (!this.#seeOff(visitor)) return
      for (const playerId of visitor.sharing) this.signal({ kind: 'presence', playerId, data: null }, visitor)
      this.#refresh()
    })
  }

  welcome(visitor: Visitor): void {
    visitor.roomView = null
    this.#updateSoon(visitor)
  }

  move(visitor: Visitor, move: Move, respond: Respond): void {
    if (isKeptFromPupils(move.type) && isBreakCode(this.room.code)) return respond(NOT_IN_BREAK)
    const full = this.#parts.sessions.checkSpace(this.ownerUserId)
    if (full) return respond(full)
    const session = this.#session
    session.host.submit(move, this.#actor(visitor.memberId), (answer) =>
      session.answer(visitor, answer, respond),
    )
  }

  /** Passes a checked signal on, here and on other servers. */
  signal(signal: Signal, from: Visitor): void {
    this.deliver(signal, from.memberId, from)
    this.#parts.peers?.signalled(this, signal, from.memberId)
  }

  deliver(signal: Signal, memberId: string, from?: Visitor): void {
    const isFor = (visitor: Visitor): boolean =>
      signal.kind === 'progress'
        ? visitor.memberId === this.hostId && !visitor.isScreen
        : signal.kind !== 'presence' || visitor !== from
    emitToAll([...this.visitors].filter(isFor), 'signal', signal, memberId)
  }

  /** Takes in what other servers have done. The news of a session is for the one with this id. */
  async hear({ revision, elsewhere, session }: RoomNews, sessionId: string): Promise<void> {
    this.attendance.setElsewhere(elsewhere)
    if (revision > this.#stored.revision) await this.#turns.take(() => this.#reload())
    const { id, host } = this.#session
    if (session && id === sessionId && !this.#closed) {
      if (session.revision > host.session.revision) await host.catchUp()
      // Another server may have told the game something else about the seats.
      this.#isUnsettled = true
      host.keepPace(session.clockRevision, session.clock)
    }
    this.tick()
  }

  supply(rules: GameRules, order: MaterialOrder, memberIds: string[]): Promise<Supplied> {
    const lenders = this.room.members.filter(({ id, status }) => status === 'in' && memberIds.includes(id))
    return this.#parts.supplies.draw(
      rules,
      order,
      lenders.map(({ userId }) => userId),
    )
  }

  nameOf(game: string): string | undefined {
    return this.#parts.catalog.find(game)?.manifest.displayName
  }

  onPublished(): void {
    // The others first: the mover's screen shows the move already.
    for (const visitor of this.visitors) if (visitor.held.length === 0) this.#updateSoon(visitor)
    for (const visitor of this.visitors) if (visitor.held.length > 0) this.#updateSoon(visitor)
    this.#parts.peers?.logGrew(this)
    this.#noteWhoIsAwaited()
  }

  /** Makes a move as the host would. */
  async steer(move: Move, memberId = this.hostId): Promise<Done> {
    const refused = this.#closed ?? this.#parts.sessions.checkSpace(this.ownerUserId)
    if (refused) return refused
    const done = await new Promise<Done>((resolve) =>
      this.#session.host.submit(move, this.#actor(memberId), resolve),
    )
    return this.#pacer.caughtUp().then(() => done)
  }

  /** Called every second: absence is a matter of time passing, which no event announces. */
  tick(): void {
    const lostBefore = this.#timeLost
    this.#timeLost = timeLost()
    // The screens' countdowns ran on while the server slept.
    if (this.#timeLost > lostBefore) this.#refresh(true)
    else if (this.#standing !== this.#describeStanding()) this.#refresh()
    else if (this.#isUnsettled) this.#followUp()
  }

  onTurningPoint(): void {
    const { id, host } = this.#session
    const { play } = host.session
    if (play?.result) {
      const { result } = play
      this.#changeSoon((room) =>
        finishRound(room, host.rules.manifest, `${id}:${play.startedAt}`, result, Date.now()),
      )
    }
    this.#noteWhoIsAwaited()
    this.#refresh()
  }

  /** Stops the room and waits for what is being stored. With a reason, visitors are told not to come back. */
  async close(reason?: Refusal): Promise<void> {
    await this.#turns.take(() => void (this.#closed = reason ?? STOPPING))
    this.#session.host.suspend()
    await this.#session.host.settled()
    if (reason)
      for (const visitor of [...this.visitors]) this.#pacer.run(() => this.#showOut(visitor, reason))
    await this.#pacer.caughtUp()
    if (!reason) await this.#parts.sessions.saveClocks([this.#session.clock])
  }

  /** False if the room has been deleted. */
  async #reload(): Promise<boolean> {
    const stored = await this.#parts.rooms.find(this.room.code)
    if (stored?.room.id !== this.room.id) return false
    if (stored.revision > this.#stored.revision && !this.#closed) await this.#adopt(stored)
    return true
  }

  async #adopt(stored: StoredRoom): Promise<void> {
    const { sessions, log } = this.#parts
    const rules = rulesOf(this.#parts, stored.room)
    const switchesGame = rules !== this.#session.host.rules
    if (switchesGame) {
      const loaded = await sessions.load(stored.room.id, rules)
      this.#session.host.suspend()
      await this.#session.host.settled()
      this.#session = new LiveSession(rules, loaded, this, sessions, log)
    }
    const changesHost = stored.room.hostId !== this.hostId
    this.#stored = stored
    this.#showOutThoseGone()
    if (switchesGame) this.#noteWhoIsAwaited()
    this.#refresh(switchesGame || changesHost)
  }

  #actor(memberId: string): Actor {
    const { room, attendance } = this
    return {
      id: memberId,
      isHost: memberId === room.hostId,
      inClass: room.kind === 'class',
      lineup: () => lineupOf(room, attendance.isHere),
      isSlow: () => playersAt(room, 'seat').some(({ hasExtraTime }) => hasExtraTime),
    }
  }

  /** In the room's document, so that the home page can say whose turn it is without loading any game. */
  #noteWhoIsAwaited(): void {
    const awaited = (): string[] => membersAwaitedForDays(this.#session.host.session)
    if (diff(this.room.awaited, awaited()) !== undefined)
      this.#changeSoon((room) => void (room.awaited = awaited()))
  }

  #changeSoon(edit: (room: Room) => void): void {
    this.change(edit).catch((err: unknown) =>
      this.#parts.log.error({ err, room: this.room.id }, 'A room could not be stored'),
    )
  }

  #seeOff(visitor: Visitor): boolean {
    const wasHere = this.attendance.remove(visitor)
    if (wasHere) this.#parts.peers?.attendanceChanged(this)
    return wasHere
  }

  #showOut(visitor: Visitor, reason: Refusal): void {
    this.#seeOff(visitor)
    visitor.socket.emit('ended', reason)
    visitor.socket.disconnect(true)
  }

  #showOutThoseGone(): void {
    const members = new Map(this.room.members.map((member) => [member.id, member]))
    for (const visitor of [...this.visitors]) {
      const usual = members.get(visitor.memberId)
      const member = usual && isOwnMember(usual, visitor) ? usual : memberOfDevice(this.room, visitor)
      if (member?.status === 'in' && member === usual) continue
      const status = member?.status
      if (status && status !== 'in') this.#showOut(visitor, OUTSIDE[status])
      else {
        // The user has signed in or been deleted, or the device has said who plays on it. Reconnecting shows who the device is now.
        this.#seeOff(visitor)
        visitor.socket.disconnect(true)
      }
    }
  }

  #describeStanding(): string {
    return this.room.members.map(({ id }) => this.attendance.isHere(id)).join()
  }

  #viewFor({ memberId, isScreen }: Visitor): SharedRoomView {
    if (!this.#views) {
      const { host, setAside } = this.#session
      const { phase, play } = host.session
      const playing = phase === 'setup' ? null : new Set(play?.seats.map(({ owner }) => owner))
      const notice = setAside && !play ? SET_ASIDE[setAside] : null
      const facts = { isHere: this.attendance.isHere, connected: this.attendance.connected, playing, notice }
      const shared = publicRoomView(this.room, facts)
      this.#views = { public: shared, host: { ...shared, desk: hostDesk(this.room, facts) } }
      this.#patches = new Differences()
    }
    return memberId === this.hostId && !isScreen ? this.#views.host : this.#views.public
  }

  #refresh(whole = false): void {
    if (this.#closed) return
    this.#views = null
    this.#standing = this.#describeStanding()
    const { host } = this.#session
    // With nobody there the clock stands still, so a game is found as it was left.
    if (this.visitors.size > 0) host.resume()
    else host.suspend()

    if (whole) for (const visitor of this.visitors) visitor.roomView = null
    for (const visitor of this.visitors) this.#updateSoon(visitor)
    this.#followUpSoon()
  }

  #updateSoon(visitor: Visitor): void {
    if (this.#behind.has(visitor)) return
    this.#behind.add(visitor)
    this.#pacer.run(() => {
      this.#behind.delete(visitor)
      if (this.visitors.has(visitor)) this.#update(visitor)
    })
  }

  #update(visitor: Visitor): void {
    const { socket, line, memberId, joinUrl, roomView: before } = visitor
    const after = (visitor.roomView = this.#viewFor(visitor))
    if (!before)
      socket.emit('welcome', { memberId, room: { ...after, joinUrl }, session: this.#session.greet(visitor) })
    this.#session.update(visitor)
    if (!before || before === after) return
    const packet = this.#patches.between(before, after, () => {
      const changes = diff(before, after)
      return changes === undefined ? undefined : new Packet(['room', changes])
    })
    if (packet) line.send(packet)
  }

  /** Brings the game's seats and the host role in line with who is here. */
  #followUp(): void {
    if (this.#closed || this.visitors.size === 0) return
    const { room, attendance } = this
    const { host } = this.#session
    const changes = host.liveSeats
      ? seatChanges(room, host.rules.manifest, host.liveSeats, attendance.isHere)
      : []
    this.#isUnsettled = changes.length > 0 || !attendance.isHere(room.ownerId) || room.hostId !== room.ownerId
    if (changes.length > 0) host.changeSeats(changes)
    if (this.#rightfulHost(room) !== room.hostId)
      this.#changeSoon((next) => void (next.hostId = this.#rightfulHost(next)))
  }

  #rightfulHost({ code, kind, ownerId, hostId, members }: Room): string {
    if (isBreakCode(code)) return hostOfBreak(members)
    const { attendance } = this
    if (kind === 'class' || attendance.isHere(ownerId)) return ownerId
    if (attendance.absence(hostId) < GRACE_MS) return hostId
    return members.find(({ id }) => attendance.isHere(id))?.id ?? hostId
  }
}
