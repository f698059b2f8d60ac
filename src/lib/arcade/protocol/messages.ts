import type { Answer } from '../runner/runner'
import type { Move } from '../engine/moves'
import type { Outcome } from '../game/result'
import type { SessionView } from '../engine/view'
import type { RoomCommand } from '../room/commands'
import type { Reaction } from '../room/reactions'
import type { RoomView } from '../room/view'
import type { Patch } from './patch'
import type { Refusal } from './refusal'

/** Raised when a message changes its meaning. A client with another number is told to reload. */
export const PROTOCOL = 1

/** Socket.IO's `auth`. A socket serves one room. */
export interface Handshake {
  protocol: number
  room: string
  /** A projector: it gets the public view and may send nothing, whoever opened it. */
  screen?: boolean
  /** A device that has not said who plays on it is told that it is not in the room, and does not act as the user's other. */
  asItself?: boolean
  /** Asks for `p` and `a` as binary messages, made by `pack`. */
  packed?: boolean
}

export interface Welcome {
  memberId: string
  room: RoomView
  session: SessionView
}

/** Takes the view `steps` revisions on, usually one, to `revision`. It was made at game time `time`. */
export type SessionPatch = [revision: number, time: number, changes?: Patch | null, steps?: number]

export type Done = { ok: true } | Refusal

/** A place on the stage: within the element marked `data-spot`, or within the stage, as shares of its size. */
export interface Pointer {
  spot: string | null
  x: number
  y: number
}

export interface TryOutProgress {
  moves: number
  /** From 0 to 1, if the game can tell. */
  done: number | null
  outcome: Outcome | null
  score: number | null
}

/** Passing news. It is throttled, may be lost, and is never stored. */
export type Signal =
  | { kind: 'presence'; playerId: string; data: unknown }
  | { kind: 'reaction'; reaction: Reaction }
  | { kind: 'point'; at: Pointer | null }
  | { kind: 'progress'; progress: TryOutProgress }

export interface ClientEvents {
  /** Answered by `a`. With a callback, it is answered there instead, and the patch comes by itself. */
  move(move: Move, answer?: (answer: Answer) => void): void
  command(command: RoomCommand, answer: (answer: Done) => void): void
  signal(signal: Signal, answer?: (answer: Done) => void): void
  /** Asks for another `welcome`. */
  resync(): void
}

export interface ServerEvents {
  /** Everything, whole: on connecting, after `resync`, and when the room switches game. */
  welcome(welcome: Welcome): void
  /** A patch. The two events that every move causes have one-letter names. */
  p(...patch: SessionPatch): void
  /** The answer to the move with this id: its revision or a refusal. The mover's patch rides in it. */
  a(moveId: unknown, answer: number | Refusal, patch?: SessionPatch): void
  room(changes: Patch): void
  signal(signal: Signal, memberId: string): void
  /** This user is out of the room, or the room is gone. The socket closes next. */
  ended(reason: Refusal): void
}
