import type { GameRules } from '../game/manifest'
import type { FinishedResult } from '../game/result'
import type { Seat } from '../game/seat'
import { awaitedOf, isClockRunning, type Phase, type Play, type Session } from './session'
import type { Clocks, Declined, Offer } from './turns'
import type { GameValidator, Viewer } from '../game/validator'

/** What one audience sees of a session, less the revision and the time, which change with every entry. */
export interface SessionFace<View = unknown, Config = object> {
  phase: Phase
  config: Config
  /** In setup, it means that a paused game can be resumed. */
  paused: boolean
  /** Whether the game clock is running. */
  running: boolean
  /** The revision at which the current game started, which tells one round from the next; 0 with no game. */
  round: number
  seats: readonly Seat[]
  turn: readonly string[]
  /** The game's own view. Null in setup. */
  state: View | null
  result: FinishedResult | null
  /** How fast it runs, where that is not 1. */
  rate?: number
  /** While a chess clock is in use. */
  clocks?: Clocks
  /** While a draw or a take-back waits for an answer. */
  offer?: Offer
  declined?: Declined
  /** The SHA-256 of the game's seed, which its replay reveals. */
  seedHash?: string
  /** Of the package that the game began with. */
  contentHash?: string
}

export interface SessionView<View = unknown, Config = object> extends SessionFace<View, Config> {
  id: string
  game: string
  revision: number
  /** Game time when this was sent. */
  time: number
}

export const SPECTATOR: Viewer = { playerIds: [], isHost: false }

const NOBODY: readonly Seat[] = []

export function viewerFor({ play }: Session, owner: string, isHost: boolean): Viewer {
  const own = play?.seats.filter((seat) => seat.owner === owner) ?? []
  return { playerIds: own.map(({ playerId }) => playerId), isHost }
}

function turnFor({ isForCrowds }: GameValidator, play: Play, viewer: Viewer): string[] {
  if (isForCrowds && !viewer.isHost) return viewer.playerIds.filter((playerId) => awaitedOf(play, playerId))
  return play.awaited.map(({ playerId }) => playerId)
}

export function faceOf({ validator }: GameRules, session: Session, viewer: Viewer): SessionFace {
  const { phase, config, time } = session
  const play = phase === 'setup' ? null : session.play
  return {
    phase,
    config,
    paused: session.play?.paused ?? false,
    running: isClockRunning(session),
    round: session.play?.startedAt ?? 0,
    seats: session.play?.seats ?? NOBODY,
    turn: play ? turnFor(validator, play, viewer) : [],
    state: play && validator.view(play.state, viewer, { config, seats: play.seats, now: time }),
    result: play?.result ?? null,
    rate: play?.rate,
    clocks: play?.turns?.clocks ?? undefined,
    offer: (!play?.result && play?.turns?.offer) || undefined,
    declined: play?.result ? undefined : play?.turns?.declined,
    seedHash: play?.seedHash,
    contentHash: play?.contentHash,
  }
}

export interface PublicFace {
  face: SessionFace
  /** False when the rules never asked who is looking: being pure, they would tell everybody the same. */
  isPersonal: boolean
}

export function publicFaceOf(rules: GameRules, session: Session): PublicFace {
  const probe = new ViewerProbe()
  return { face: faceOf(rules, session, probe), isPersonal: probe.wasRead }
}

class ViewerProbe implements Viewer {
  wasRead = false

  get playerIds(): readonly string[] {
    this.wasRead = true
    return SPECTATOR.playerIds
  }

  get isHost(): boolean {
    this.wasRead = true
    return SPECTATOR.isHost
  }
}
