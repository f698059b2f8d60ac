import type { ClassContext } from 'abacade/sdk/class-games'

export type Side = 0 | 1
export const SIDES = [0, 1] as const

/** How far the rope has to go. It is in whole numbers, and side 1 pulls it up. */
export const LINE = 100_000
export const BOUTS = 3
const HEAVE_WINDOW_MS = 5000
const REST_MS = 7000
/** In a bout of two minutes between two players, a lead of this many right answers reaches the line. */
const LONE_LEAD = 7
/** A heave is worth this much of a right answer from everybody on the team. */
const HEAVE = 0.3
const LONE_HEAVE_RUN = 3

export interface Team {
  members: string[]
  /** How many are there to pull. With none, robots do. */
  present: number
  bouts: number
  heaves: number
  /** The right answers that are gathering for a heave, and when the first came. */
  gathered: number
  gatheringSince: number
}

export interface Puller {
  side: Side
  pulls: number
  pulledAt: number
}

export interface Tug {
  teams: [Team, Team]
  pullers: Record<string, Puller>
  rope: number
  /** Who leads. With the rope level it is who led last, and null if nobody has pulled. */
  ahead: Side | null
  /** How far the rope goes when each of a team has one right answer. */
  stride: number
  /** Who took each bout. Null is a tie. */
  winners: (Side | null)[]
  robotPulls: number
}

/** The luck of a large team evens out, so it needs a smaller lead, and the rope moves as much at any size. */
export function strideFor(teamSize: number, boutMs: number): number {
  return Math.round(LINE / (LONE_LEAD * Math.sqrt(boutMs / 120_000 / teamSize ** 0.7)))
}

/**
 * Most of a team, or for somebody alone, three in a row. Seven of thirteen come more easily than seven of twelve, so
 * an odd team needs one more for every other heave.
 */
export const neededToHeave = ({ present, heaves }: Team): number =>
  present > 1 ? Math.floor((present + (heaves % 2)) / 2) + 1 : LONE_HEAVE_RUN

export const isGathering = (team: Team, now: number): boolean =>
  team.gathered > 0 && (team.present === 1 || now - team.gatheringSince <= HEAVE_WINDOW_MS)

export function leaderOf({ teams: [left, right] }: Tug): Side | null {
  return left.bouts === right.bouts ? null : left.bouts > right.bouts ? 0 : 1
}

export function endBout(tug: Tug, context: ClassContext<unknown>): void {
  const winner = tug.ahead
  tug.winners.push(winner)
  if (winner !== null) tug.teams[winner].bouts++
  if (tug.winners.length === BOUTS || tug.teams.some(({ bouts }) => bouts > BOUTS / 2)) context.finish()
  else context.rest(REST_MS)
}

export function haul(tug: Tug, side: Side, strides: number, context: ClassContext<unknown>): void {
  const distance = Math.round(strides * tug.stride)
  tug.rope = Math.max(-LINE, Math.min(LINE, tug.rope + (side ? distance : -distance)))
  if (tug.rope !== 0) tug.ahead = tug.rope < 0 ? 0 : 1
  if (Math.abs(tug.rope) === LINE) endBout(tug, context)
}

/** Each member counts once towards a heave. */
function joinsHeave(team: Team, puller: Puller, { now, timers }: ClassContext<unknown>): boolean {
  if (!isGathering(team, now)) {
    Object.assign(team, { gathered: 0, gatheringSince: now })
    if (team.present > 1) timers.set('lapse', HEAVE_WINDOW_MS + 1, String(puller.side))
  }
  if (team.present === 1 || team.gathered === 0 || puller.pulledAt < team.gatheringSince) team.gathered++
  if (team.gathered < neededToHeave(team)) return false
  team.gathered = 0
  team.heaves++
  return true
}

/** Between small teams of different sizes, one heaves more easily than the other, so it counts for less. */
function worthOfHeave({ teams: [left, right] }: Tug): number {
  const smaller = Math.min(left.present, right.present)
  return smaller === 0 || left.present === right.present ? HEAVE : HEAVE * Math.min(1, smaller / 12)
}

export function pull(tug: Tug, puller: Puller, context: ClassContext<unknown>): void {
  const team = tug.teams[puller.side]
  const heave = joinsHeave(team, puller, context) ? worthOfHeave(tug) : 0
  puller.pulls++
  puller.pulledAt = context.now
  haul(tug, puller.side, 1 / Math.max(1, team.present) + heave, context)
}
