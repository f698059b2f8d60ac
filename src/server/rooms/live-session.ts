import type { Logger } from 'pino'
import { SessionHost, type Answer } from '@/lib/arcade/engine/host'
import type { GameRules } from '@/lib/arcade/engine/manifest'
import type { MaterialOrder, Supplied } from '@/lib/arcade/engine/supplier'
import { faceOf, viewerFor, type SessionFace, type SessionView } from '@/lib/arcade/engine/view'
import type { SessionPatch } from '@/lib/arcade/protocol/messages'
import { diff } from '@/lib/arcade/protocol/patch'
import { think } from '../bots/think'
import type { ClockReading, LoadedSession, SessionStore } from '../sessions/session-store'
import { emitToAll, groupByChange, type Respond, type Visitor } from './visitor'

const CLOCK_SLACK_MS = 500

/** What a session needs to know of the room that it is in. */
export interface Venue {
  readonly visitors: ReadonlySet<Visitor>
  readonly hostId: string
  /** Whose share of storage the room uses. */
  readonly ownerUserId: string
  supply(rules: GameRules, order: MaterialOrder, memberIds: string[]): Promise<Supplied>
  nameOf(game: string): string | undefined
  /** The phase or the round has changed. */
  onTurningPoint(): void
  onPublished(): void
}

/** A room's session, running, with every visitor kept up to date on what they may see of it. */
export class LiveSession {
  readonly id: string
  readonly host: SessionHost
  readonly setAside: LoadedSession['setAside']
  readonly #venue: Venue
  readonly #log: Logger
  #savedClock: ClockReading | null = null
  #published: { revision: number; face: SessionFace }

  constructor(rules: GameRules, loaded: LoadedSession, venue: Venue, store: SessionStore, log: Logger) {
    const { id } = loaded
    this.id = id
    this.setAside = loaded.setAside
    this.#venue = venue
    this.#log = log
    this.host = new SessionHost(rules, loaded, {
      store: (writes) => store.append(id, rules.manifest.name, writes, venue.ownerUserId),
      readLog: (from, to) => store.readLog(id, from, to),
      readShared: store.isShared ? (from) => store.readLogged(id, from) : undefined,
      supply: (order, lenders) => venue.supply(rules, order, lenders),
      nameOf: (game) => venue.nameOf(game),
      think,
      publish: () => this.#publish(),
      reportFault: (fault) => this.#report(fault),
    })
    this.host.suspend()
    this.#published = { revision: loaded.session.revision, face: this.host.publicView.face }
  }

  get clock(): ClockReading {
    return { sessionId: this.id, revision: this.host.session.revision, time: this.host.now() }
  }

  /** The clock, if a crash now would put it back by a noticeable time. Each entry stores it too. */
  unsavedClock(): ClockReading | null {
    const { clock } = this
    const saved =
      clock.revision === this.#savedClock?.revision ? this.#savedClock.time : this.host.session.time
    return clock.time - saved > CLOCK_SLACK_MS ? (this.#savedClock = clock) : null
  }

  /** The whole view for a visitor, which later patches build on. */
  greet(visitor: Visitor): SessionView {
    const { rules, session } = this.host
    visitor.face = this.#faceFor(visitor, new Map())
    visitor.revision = session.revision
    return {
      ...visitor.face,
      id: this.id,
      game: rules.manifest.name,
      revision: session.revision,
      time: this.host.now(),
    }
  }

  answer(visitor: Visitor, answer: Answer, respond: Respond): void {
    if (answer.ok && answer.revision > this.#published.revision) visitor.held.push({ answer, respond })
    else respond(answer)
  }

  #report(fault: unknown): void {
    this.#log.error({ err: fault, session: this.id, game: this.host.rules.manifest.name }, 'A move failed')
  }

  #faceFor({ memberId, isScreen }: Visitor, known: Map<string, SessionFace>): SessionFace {
    const { rules, session, publicView } = this.host
    if (isScreen || !publicView.isPersonal) return publicView.face
    const viewer = viewerFor(session, memberId, memberId === this.#venue.hostId)
    if (viewer.playerIds.length === 0 && !viewer.isHost) return publicView.face
    try {
      const face = known.get(memberId) ?? faceOf(rules, session, viewer)
      known.set(memberId, face)
      return face
    } catch (fault) {
      this.#report(fault)
      return publicView.face
    }
  }

  #publish(): void {
    const previous = this.#published
    const {
      session: { revision },
      publicView: { face },
    } = this.host
    this.#published = { revision, face }
    const time = this.host.now()
    const { isForCrowds } = this.host.rules.validator
    const faces = new Map<string, SessionFace>()
    for (const group of groupByChange(this.#venue.visitors, (visitor) => [
      visitor.face,
      this.#faceFor(visitor, faces),
    ])) {
      const changes = diff(group.before, group.after)
      if (changes === undefined && isForCrowds && group.visitors.every(({ held }) => held.length === 0))
        continue
      const patch: SessionPatch = [revision, time, changes ?? null]
      // A face is made for one revision, so all who share it were sent it at the same one.
      const steps = revision - (group.visitors[0]?.revision ?? 0)
      if (steps !== 1) patch.push(steps)
      // The others first: the mover's screen shows the move already.
      emitToAll(
        group.visitors.filter(({ held }) => held.length === 0),
        'p',
        ...patch,
      )
      for (const visitor of group.visitors) {
        visitor.face = group.after
        visitor.revision = revision
        if (visitor.held.length === 0) continue
        visitor.held
          .splice(0)
          .forEach(({ answer, respond }, index) => respond(answer, index === 0 ? patch : undefined))
      }
    }
    this.#venue.onPublished()
    if (face.phase !== previous.face.phase || face.round !== previous.face.round) this.#venue.onTurningPoint()
  }
}
