import type { Signal } from '@/lib/arcade/protocol/messages'
import { diff } from '@/lib/arcade/protocol/patch'
import type { Refusal } from '@/lib/arcade/protocol/refusal'
import { Packet } from './line'
import { Attendance } from './attendance'
import type { LiveSession } from './live-session'
import { OUTSIDE } from './membership'
import type { Pacer } from './pacer'
import type { Peers } from './parts'
import { isOwnMember, memberOfDevice, type Room } from '@/lib/arcade/room/document'
import { hostDesk, publicRoomView, type SharedRoomView } from './room-view'
import { Differences, emitToAll, type Visitor } from './visitor'

const MOST_TOLD_AT_ONCE = 10
/** For the host and the projector, which count the answers as they come. */
const WALL_WAIT_MS = 100
const WAIT_MS_PER_VISITOR = 5
const EVERYBODY = (): boolean => true

interface Shown {
  readonly room: Room
  readonly session: LiveSession
}

/** A room's sockets on this server, each kept up to date on the room and its session. */
export class Audience {
  readonly attendance = new Attendance()
  readonly #shown: Shown
  readonly #pacer: Pacer
  readonly #peers: Peers | null
  /** Those whose update is waiting in the pacer. It sends whatever is newest by then. */
  readonly #behind = new Set<Visitor>()
  /** Who is to be updated when a wait that has begun is over. */
  readonly #waits = new Set<(visitor: Visitor) => boolean>()
  #patches = new Differences<SharedRoomView, Packet | undefined>()
  #views: { public: SharedRoomView; host: SharedRoomView } | null = null
  /** Who was connected or away at the last refresh. */
  #standing = ''

  constructor(shown: Shown, pacer: Pacer, peers: Peers | null) {
    this.#shown = shown
    this.#pacer = pacer
    this.#peers = peers
  }

  get visitors(): ReadonlySet<Visitor> {
    return this.attendance.visitors
  }

  /** Somebody has been gone long enough to count as away, which no event announces. */
  get isStale(): boolean {
    return this.#standing !== this.#describeStanding()
  }

  add(visitor: Visitor): void {
    this.attendance.add(visitor)
    this.#peers?.attendanceChanged(this.#shown.room, this.attendance)
    this.showOutThoseGone()
  }

  /** False if it was gone already. */
  remove(visitor: Visitor): boolean {
    if (!this.#seeOff(visitor)) return false
    for (const playerId of visitor.sharing) this.signal({ kind: 'presence', playerId, data: null }, visitor)
    return true
  }

  /** Sends the whole of what a visitor may see. */
  welcome(visitor: Visitor): void {
    visitor.roomView = null
    this.#updateSoon(visitor)
  }

  /** The room, or who is in it, has changed. */
  refresh(whole: boolean): void {
    this.#views = null
    this.#standing = this.#describeStanding()
    if (whole) for (const visitor of this.visitors) visitor.roomView = null
    for (const visitor of this.visitors) this.#updateSoon(visitor)
  }

  /** The session has changed. If that can wait, all but the movers get a whole burst of changes as one patch. */
  publish(canWait: boolean): void {
    const { movers } = this.#shown.session
    // The others first: the mover's screen shows the move already.
    if (canWait && this.visitors.size > MOST_TOLD_AT_ONCE) this.#updateAfterBurst()
    else for (const visitor of this.visitors) if (!movers.has(visitor)) this.#updateSoon(visitor)
    for (const visitor of movers) this.#updateSoon(visitor)
    movers.clear()
  }

  /** Passes a checked signal on, here and on other servers. */
  signal(signal: Signal, from: Visitor): void {
    this.deliver(signal, from.memberId, from)
    this.#peers?.signalled(this.#shown.room.code, signal, from.memberId)
  }

  deliver(signal: Signal, memberId: string, from?: Visitor): void {
    const isFor = (visitor: Visitor): boolean =>
      signal.kind === 'progress' ? this.#isHost(visitor) : signal.kind !== 'presence' || visitor !== from
    emitToAll([...this.visitors].filter(isFor), 'signal', signal, memberId)
  }

  showOutAll(reason: Refusal): void {
    for (const visitor of [...this.visitors]) this.#pacer.run(() => this.#showOut(visitor, reason))
  }

  showOutThoseGone(): void {
    const { room } = this.#shown
    const members = new Map(room.members.map((member) => [member.id, member]))
    for (const visitor of [...this.visitors]) {
      const usual = members.get(visitor.memberId)
      const member = usual && isOwnMember(usual, visitor) ? usual : memberOfDevice(room, visitor)
      if (member?.status === 'in' && member === usual) continue
      // Otherwise the user has signed in or been deleted, or the device has said who plays on it. Reconnecting shows who it is now.
      this.#showOut(visitor, member && member.status !== 'in' ? OUTSIDE[member.status] : undefined)
    }
  }

  #showOut(visitor: Visitor, reason?: Refusal): void {
    this.#seeOff(visitor)
    if (reason) visitor.socket.emit('ended', reason)
    visitor.socket.disconnect(true)
  }

  #seeOff(visitor: Visitor): boolean {
    const wasHere = this.attendance.remove(visitor)
    if (wasHere) this.#peers?.attendanceChanged(this.#shown.room, this.attendance)
    return wasHere
  }

  #isHost({ memberId, isScreen }: Visitor): boolean {
    return memberId === this.#shown.room.hostId && !isScreen
  }

  #describeStanding(): string {
    return this.#shown.room.members.map(({ id }) => this.attendance.isHere(id)).join()
  }

  #viewFor(visitor: Visitor): SharedRoomView {
    if (!this.#views) {
      const { room, session } = this.#shown
      const { isHere, connected } = this.attendance
      const facts = { isHere, connected, playing: session.playing, notice: session.notice }
      const shared = publicRoomView(room, facts)
      this.#views = { public: shared, host: { ...shared, desk: hostDesk(room, facts) } }
      this.#patches = new Differences()
    }
    return this.#isHost(visitor) ? this.#views.host : this.#views.public
  }

  /** Waiting for a time in step with the crowd's size keeps the views made each second the same at any size. */
  #updateAfterBurst(): void {
    const after = (ms: number, isFor: (visitor: Visitor) => boolean): void => {
      if (this.#waits.has(isFor)) return
      this.#waits.add(isFor)
      setTimeout(() => {
        this.#waits.delete(isFor)
        for (const visitor of this.visitors) if (isFor(visitor)) this.#updateSoon(visitor)
      }, ms).unref()
    }
    after(WALL_WAIT_MS, this.#isWall)
    after(Math.max(WALL_WAIT_MS, this.visitors.size * WAIT_MS_PER_VISITOR), EVERYBODY)
  }

  readonly #isWall = (visitor: Visitor): boolean => visitor.isScreen || this.#isHost(visitor)

  #updateSoon(visitor: Visitor): void {
    if (this.#behind.has(visitor)) return
    this.#behind.add(visitor)
    this.#pacer.run(() => {
      this.#behind.delete(visitor)
      if (this.visitors.has(visitor)) this.#update(visitor)
    })
  }

  #update(visitor: Visitor): void {
    const { session } = this.#shown
    const { socket, line, memberId, joinUrl, roomView: before } = visitor
    const after = (visitor.roomView = this.#viewFor(visitor))
    if (!before)
      socket.emit('welcome', { memberId, room: { ...after, joinUrl }, session: session.greet(visitor) })
    session.update(visitor)
    if (!before || before === after) return
    const packet = this.#patches.between(before, after, () => {
      const changes = diff(before, after)
      return changes === undefined ? undefined : new Packet(['room', changes])
    })
    if (packet) line.send(packet)
  }
}
