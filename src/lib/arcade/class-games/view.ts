import { guess } from '@/lib/questions/marking'
import {
  asked,
  isWritten,
  solutionOf,
  type Asked,
  type Given,
  type Question,
  type Solution,
} from '@/lib/questions/question'
import { questionAt, type Pool } from '@/lib/questions/stream'
import type { Random } from '../game/random'
import { seatOf, type Seat } from '../game/seat'
import type { Viewer } from '../game/validator'
import { reviewOf, type Review } from './review'
import { SMALL_CLASS, type ClassPhase, type ClassState, type Desk } from './state'

/** The answer that was last given at the viewer's desk. */
export interface LastAnswer {
  isRight: boolean
  /** Who gave it, where a team shares the desk. */
  by?: string
  miss?: { question: Asked; solution: Solution; given: Given | null; opensAt: number }
  /** When a team's next question opens, after a right answer. */
  cheerUntil?: number
}

export interface ClassView<Scene = unknown, Wall = unknown, Own = unknown> {
  title: string
  phase: ClassPhase
  since: number
  until: number
  scene: Scene
  /** Null for a player in a crowd. */
  wall: Wall | null
  /** From here on it is about the viewer's player. */
  own: Own | null
  /** Names the question in a move. */
  at: number
  /** Only during play. */
  question: Asked | null
  /** Where a team shares the question: the choices that this player holds. The others are blank. */
  hand?: number[]
  last: LastAnswer | null
  /** For a bot alone, which sees only its view and so has to be dealt what it knows. */
  key?: Pick<Question, 'right' | 'accepted'>
  review: Review | null
}

export interface Hands<World> {
  /** Names the player's desk. */
  deskOf(world: World, playerId: string): string
  /** The choices that only this player sees, and may pick. */
  handOf(world: World, playerId: string): number[]
}

type Shared = Hands<unknown> | undefined

export function deskOf({ desks, world }: ClassState, playerId: string, sharing: Shared): Desk | undefined {
  return desks[sharing?.deskOf(world, playerId) ?? playerId]
}

function lastAt(pool: Pool, { stream, opensAt, by }: Desk, viewer?: Viewer): LastAnswer | null {
  const answer = stream.answers.at(-1)
  if (!answer) return null
  const { isRight, given } = answer
  if (isRight) return by ? { isRight, by: by.at(-1), cheerUntil: opensAt } : { isRight }
  const missed = questionAt(pool, answer.question)
  return {
    isRight,
    by: by?.at(-1),
    miss: { question: asked(missed, viewer), solution: solutionOf(missed), given, opensAt },
  }
}

function heldOf(question: Asked, hand: number[] | undefined): Asked {
  if (!hand) return question
  const choices = question.choices.map((choice, at) =>
    hand.includes(at) ? choice : { text: '', picture: null },
  )
  return { ...question, choices }
}

export function viewOf(
  state: ClassState,
  viewer: Viewer,
  seats: readonly Seat[],
  { sharing, own }: { sharing?: Shared; own(world: unknown, playerId: string): unknown },
): ClassView {
  const { pool, phase, since, until, shown, world } = state
  const [playerId] = viewer.playerIds
  const view: ClassView = {
    title: pool.title,
    phase,
    since,
    until,
    scene: shown.scene,
    wall: !playerId || viewer.isHost || seats.length <= SMALL_CLASS ? shown.wall : null,
    own: null,
    at: 0,
    question: null,
    last: null,
    review: phase === 'over' ? reviewOf(state, viewer, seats, (id) => deskOf(state, id, sharing)) : null,
  }
  const desk = playerId && deskOf(state, playerId, sharing)
  if (!desk) return view
  view.own = own(world, playerId)
  view.at = desk.stream.answers.length
  if (phase !== 'play') return view
  const question = questionAt(pool, desk.stream.question)
  view.hand = sharing?.handOf(world, playerId)
  // A hand has few choices already, and to rule one of them out would tell the whole team.
  const helped = sharing ? undefined : viewer
  view.question = heldOf(asked(question, helped), view.hand)
  view.last = lastAt(pool, desk, helped)
  if (seatOf(seats, playerId)?.bot) view.key = { right: question.right, accepted: question.accepted }
  return view
}

/** Until the end, a player may know the key to the question that they have just missed, and nothing of other desks. */
export function scramble(
  state: ClassState,
  { playerIds: [playerId] }: Viewer,
  { seats, random }: { seats: readonly Seat[]; random: Random },
  sharing: Shared,
): void {
  if (state.phase === 'over') return
  const own = playerId ? deskOf(state, playerId, sharing)?.stream : undefined
  const last = own?.answers.at(-1)
  const known = [last && !last.isRight && last.question, seatOf(seats, playerId)?.bot && own?.question]
  state.pool.questions.forEach((question, at) => {
    if (known.includes(at)) return
    question.explanation &&= { text: String(random.float()) }
    if (isWritten(question)) question.accepted = [String(random.float())]
    else question.right = [guess(question, random)].flat().map(Number)
  })
  for (const { stream } of Object.values(state.desks))
    if (stream !== own) Object.assign(stream, { question: 0, answers: [], retries: [] })
}
