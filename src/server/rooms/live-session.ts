import type { Logger } from 'pino'
import { SessionRunner, type Answer } from '@/lib/arcade/runner/runner'
import { isPartOfBurst } from '@/lib/arcade/engine/bursts'
import type { Entry } from '@/lib/arcade/engine/entry'
import type { GameRules } from '@/lib/arcade/game/manifest'
import { faceOf, viewerFor, type SessionFace, type SessionView } from '@/lib/arcade/engine/view'
import type { SessionPatch } from '@/lib/arcade/protocol/messages'
import { diff } from '@/lib/arcade/protocol/patch'
import { phrase } from '@/lib/language/phrase'
import type { ClockReading, LoadedSession } from '../sessions/session-store'
import { Packet } from './line'
import type { RoomParts } from './parts'
import { playedIn } from '@/lib/arcade/room/policy'
import type { Room } from '@/lib/arcade/room/document'
import { Differences, type Respond, type Visitor } from './visitor'

const CLOCK_SLACK_MS = 500

const SET_ASIDE = {
  outdated: phrase(
    'The arcade was updated, so the game that was going on here had to end. The settings were kept.',
  ),
  unreadable: phrase(
    'The game that was going on here is damaged, so it was set aside. Tell whoever runs the arcade, and start a new one.',
  ),
}

/** The room that a session is in. */
interface SessionRoom {
  readonly room: Room
  /** Whose share of storage the room uses. */
  readonly ownerUserId: string
  /** The phase has changed, or another game has begun. */
  onTurningPoint(): void
  /** `canWait` says that only the movers need to hear of it at once. */
  onPublished(canWait: boolean): void
}

/** What has been worked out for the stored revision, and serves every visitor who needs it. */
interface Published {
  revision: number
  face: SessionFace
  /** By member. */
  faces: Map<string, SessionFace>
  patches: Differences<SessionFace | null, { patch: SessionPatch; packet?: Packet }>
}

function publishedBy({ session: { revision }, publicView: { face } }: SessionRunner): Published {
  return { revision, face, faces: new Map(), patches: new Differences() }
}

/** A room's session, running, with every visitor kept up to date on what they may see of it. */
export class LiveSession {
  readonly id: string
  readonly runner: SessionRunner
  /** Those whose answers have been held since the last were sent. */
  readonly movers = new Set<Visitor>()
  readonly #setAside: LoadedSession['setAside']
  readonly #live: SessionRoom
  readonly #log: Logger
  #savedClock: ClockReading | null = null
  #published: Published
  /** Who has fewer choices, worked out once for each revision of the room. */
  #eased: { room: Room; ids: Set<string> } | null = null

  constructor(parts: RoomParts, rules: GameRules, loaded: LoadedSession, live: SessionRoom) {
    const { sessions: store, supplies, catalog, think } = parts
    const { id } = loaded
    this.id = id
    this.#setAside = loaded.setAside
    this.#live = live
    this.#log = parts.log
    const log = { id, rules, playedIn: playedIn(live.room) }
    const usersOf = (memberIds: string[]): string[] =>
      live.room.members.flatMap(({ id, status, userId }) =>
        status === 'in' && memberIds.includes(id) ? userId : [],
      )
    this.runner = new SessionRunner(rules, loaded, {
      store: (writes) => store.append(log, writes, live.ownerUserId),
      readLog: (from, to) => store.readLog(id, from, to),
      readShared: store.isShared ? (from) => store.readLogged(id, from) : undefined,
      supply: (order, lenders) =>
        supplies.draw(rules, order, usersOf(lenders).concat(live.room.lentBy ?? [])),
      nameOf: (game) => catalog.find(game)?.manifest.displayName,
      think,
      publish: (entries) => this.#publish(entries),
      reportFault: (fault) => this.#report(fault),
    })
    this.runner.suspend()
    this.#published = publishedBy(this.runner)
  }

  /** The members who have a seat in the game that is on. Null between games. */
  get playing(): ReadonlySet<string | null> | null {
    const { phase, play } = this.runner.session
    return phase === 'setup' ? null : new Set(play?.seats.map(({ owner }) => owner))
  }

  get notice(): string | null {
    return this.#setAside && !this.runner.session.play ? SET_ASIDE[this.#setAside] : null
  }

  /** Stops the clock, and waits for what is being stored. */
  stop(): Promise<void> {
    this.runner.suspend()
    return this.runner.settled()
  }

  get clock(): ClockReading {
    return { sessionId: this.id, revision: this.runner.session.revision, time: this.runner.now() }
  }

  /** The clock, if a crash now would put it back by a noticeable time. Each entry stores it too. */
  unsavedClock(): ClockReading | null {
    const { clock } = this
    const saved =
      clock.revision === this.#savedClock?.revision ? this.#savedClock.time : this.runner.session.time
    return clock.time - saved > CLOCK_SLACK_MS ? (this.#savedClock = clock) : null
  }

  /** The whole view for a visitor, which later patches build on. */
  greet(visitor: Visitor): SessionView {
    const { rules, session } = this.runner
    visitor.face = this.#faceFor(visitor, new Map())
    visitor.revision = session.revision
    return {
      ...visitor.face,
      id: this.id,
      game: rules.manifest.name,
      revision: session.revision,
      time: this.runner.now(),
    }
  }

  answer(visitor: Visitor, answer: Answer, respond: Respond): void {
    if (!answer.ok || answer.revision <= this.#published.revision) return respond(answer)
    visitor.held.push({ answer, respond })
    this.movers.add(visitor)
  }

  /** Sends a visitor what has changed since it was last sent anything, with the answers that were held for that. */
  update(visitor: Visitor): void {
    const seats = visitor.face?.seats
    const patch = visitor.revision === this.#published.revision ? undefined : this.#patch(visitor)
    if (visitor.held.length === 0) return
    visitor.held
      .splice(0)
      .forEach(({ answer, respond }, index) => respond(answer, index === 0 ? patch : undefined, seats))
  }

  #patch(visitor: Visitor): SessionPatch | undefined {
    const { revision, faces, patches } = this.#published
    const face = this.#faceFor(visitor, faces)
    const made = patches.between(visitor.face, face, () => {
      const patch: SessionPatch = [revision, this.runner.now(), diff(visitor.face, face) ?? null]
      // A face is made for one revision, so all who share it were sent it at the same one.
      const steps = revision - visitor.revision
      if (steps !== 1) patch.push(steps)
      return { patch }
    })
    if (visitor.held.length === 0) {
      if (made.patch[2] === null && this.runner.rules.validator.isForCrowds) return undefined
      visitor.line.send((made.packet ??= new Packet(['p', ...made.patch], visitor.face?.seats)))
    }
    visitor.face = face
    visitor.revision = revision
    return made.patch
  }

  #report(fault: unknown): void {
    this.#log.error({ err: fault, session: this.id, game: this.runner.rules.manifest.name }, 'A move failed')
  }

  #faceFor({ memberId, isScreen }: Visitor, known: Map<string, SessionFace>): SessionFace {
    const { rules, session, publicView } = this.runner
    const { room } = this.#live
    // Otherwise a pupil could open their own work as a projector, and read the answers there.
    const isPublic = isScreen && !room.hidesKeys
    if (isPublic || !publicView.isPersonal) return publicView.face
    const viewer = viewerFor(session, memberId, memberId === room.hostId)
    if (viewer.playerIds.length === 0 && !viewer.isHost && !room.hidesKeys) return publicView.face
    if (room.hidesKeys) viewer.isKeyless = true
    const [only = '', another] = viewer.playerIds
    if (!another && this.#easedIn(room).has(only)) viewer.hasFewerChoices = true
    try {
      const face = known.get(memberId) ?? faceOf(rules, session, viewer)
      known.set(memberId, face)
      return face
    } catch (fault) {
      this.#report(fault)
      return publicView.face
    }
  }

  #easedIn(room: Room): Set<string> {
    if (this.#eased?.room !== room)
      this.#eased = {
        room,
        ids: new Set(room.players.flatMap(({ id, hasFewerChoices }) => (hasFewerChoices ? id : []))),
      }
    return this.#eased.ids
  }

  #publish(entries: readonly Entry[]): void {
    const previous = this.#published
    const { face } = (this.#published = publishedBy(this.runner))
    this.#live.onPublished(isPartOfBurst(this.runner.rules, this.runner.session, entries))
    if (face.phase !== previous.face.phase || face.round !== previous.face.round) this.#live.onTurningPoint()
  }
}
