import type { Random } from '../game/random'
import { isInGame, isPresent, stopgapsIn, type BotLevel, type Seat } from '../game/seat'
import type { ReadContext, RulesContext } from '../game/validator'
import { askedNow } from './absence'
import { guess, isRight, rightAnswer } from '@/lib/questions/marking'
import { isScored, type Given, type Question } from '@/lib/questions/question'
import { contenders, leadOf, teamStandings } from './standings'
import { currentQuestion, isSecondLook, type Mark, type Pace, type RoundsState } from './state'

/** The rules' context, with the pace in place of the game's own settings. */
export type Reading = ReadContext<Pace>
export type Running = RulesContext<Pace>

const FULL_POINTS = 1000
const COUNT_IN_MS = 3000
const TEAMS_COUNT_IN_MS = 8000
const SLOW_NETWORK_MS = 3000
const BOT_KNOWLEDGE: Record<BotLevel, number> = { easy: 0.35, medium: 0.6, hard: 0.85 }

function botAnswer(question: Question, level: BotLevel, random: Random): Given {
  return (random.chance(BOT_KNOWLEDGE[level]) ? rightAnswer : guess)(question, random)
}

/** A lone player goes on when they are ready, unless a host sets the pace. */
export const isSelfPaced = ({ config, seats }: Reading): boolean =>
  seats.length === 1 && config.revealMs !== null && !config.isTest

export function awaited(state: RoundsState, context: Reading): Seat[] {
  const seats = context.seats.filter(isInGame)
  if (state.phase === 'question')
    return seats.filter(({ playerId }) => !Object.hasOwn(state.answers, playerId))
  return state.phase === 'reveal' && isSelfPaced(context) ? seats : []
}

/** The size of each team that a newcomer can be put in, in the order of their numbers. */
function teamSizes(state: RoundsState, seats: readonly Seat[], pace: Pace): Map<number, number> {
  const { teams = 0, keepsGroups } = pace
  const taken = contenders(state, seats).flatMap(([, { team }]) => team ?? [])
  const known = keepsGroups ? [...taken, ...seats.flatMap(({ team }) => team ?? [])] : []
  const numbers = new Set(known)
  for (let team = 0; numbers.size < teams; team++) numbers.add(team)
  return new Map(
    [...numbers].sort((a, b) => a - b).map((team) => [team, taken.filter((other) => other === team).length]),
  )
}

/** Gives a sheet to each seat that has none, in its own group or else the smallest team. */
export function enrol(state: RoundsState, seats: readonly Seat[], pace: Pace): void {
  const stopgaps = stopgapsIn(seats)
  const newcomers = seats.filter(
    ({ playerId }) => !Object.hasOwn(state.sheets, playerId) && !stopgaps.includes(playerId),
  )
  if (newcomers.length === 0) return
  const sizes = teamSizes(state, seats, pace)
  const groupOf = ({ team }: Seat): number | undefined => (pace.keepsGroups ? team : undefined)
  const from = Math.min(state.questions.length, state.at + Number(state.phase !== 'question'))
  // Those in no group come last, to even the teams out.
  newcomers.sort((a, b) => Number(groupOf(a) === undefined) - Number(groupOf(b) === undefined))
  for (const seat of newcomers) {
    const least = Math.min(...sizes.values())
    const team = groupOf(seat) ?? [...sizes].find(([, size]) => size === least)?.[0] ?? null
    if (team !== null) sizes.set(team, (sizes.get(team) ?? 0) + 1)
    state.sheets[seat.playerId] = {
      score: 0,
      streak: 0,
      team,
      from,
      marks: Array.from({ length: from }, () => null),
    }
  }
}

/** The game time until which screens count down in place of the first question. Teams take a while to be read out. */
export function countInOf({ at, phase }: RoundsState, { config, seats }: Reading): number | undefined {
  if (at > 0 || phase !== 'question' || config.isTest) return undefined
  return config.teams && seats.length > 1 ? TEAMS_COUNT_IN_MS : COUNT_IN_MS
}

/** Gives the first question back the time that a countdown takes. False if there is none to give. */
export function countIn(state: RoundsState, context: Running): boolean {
  const { now, timers } = context
  const until = countInOf(state, context)
  if (until === undefined || state.openedAt > 0 || now > until + SLOW_NETWORK_MS) return false
  state.openedAt = until
  state.deadline &&= timers.set('close', state.deadline + until - now)
  return true
}

export function secondsFor(question: Question, { seconds, usesOwnTimes }: Pace): number | null {
  return seconds === null ? null : (usesOwnTimes && question.seconds) || seconds
}

export function open(state: RoundsState, { config, seats, now, timers, random }: Running): void {
  const question = currentQuestion(state)
  const seconds = secondsFor(question, config)
  state.phase = 'question'
  state.openedAt = now
  state.deadline = seconds === null ? null : timers.set('close', seconds * 1000)
  state.answers = {}
  state.excused &&= []
  state.tally = null
  state.botAnswers = Object.fromEntries(
    seats.flatMap(({ playerId, bot }) => (bot ? [[playerId, botAnswer(question, bot, random)]] : [])),
  )
}

/** `allowedMs` is how long the question was open for, if it had a timer. */
export function pointsFor(
  state: RoundsState,
  { rewardsSpeed }: Pace,
  ms: number,
  allowedMs: number | null,
): number {
  if (isSecondLook(state) || !isScored(currentQuestion(state))) return 0
  return rewardsSpeed ? Math.round(FULL_POINTS * (1 - (allowedMs === null ? 0 : ms / allowedMs) / 2)) : 1
}

export function mark(state: RoundsState, given: Given, { config, now }: Reading): Mark {
  const { openedAt, deadline } = state
  const allowedMs = deadline && deadline - openedAt
  // A bot or a script is shown no countdown, and has had the question from the start.
  const ms = now < openedAt ? Math.min(now, allowedMs ?? now) : now - openedAt
  const right = isRight(currentQuestion(state), given, config.forgivesAccents ?? false)
  const points = right ? pointsFor(state, config, ms, allowedMs) : 0
  return { given, isRight: right, points, ...(state.excused && { ms }) }
}

/** Points are given only now: earlier, the scores would tell who was right. */
function score(state: RoundsState, { config, seats }: Reading): void {
  if (isSecondLook(state)) return
  const counts = isScored(currentQuestion(state))
  const asked = new Set(askedNow(state, seats).map(({ playerId }) => playerId))
  for (const [playerId, sheet] of Object.entries(state.sheets)) {
    const earned = state.answers[playerId] ?? null
    sheet.marks.push(earned)
    sheet.score += earned?.points ?? 0
    if (state.excused && !asked.has(playerId)) (sheet.excused ??= []).push(state.at)
    else if (!counts) (sheet.unscored ??= []).push(state.at)
    else sheet.streak = earned?.isRight ? sheet.streak + 1 : 0
  }
  const people = seats.filter((seat) => !seat.bot && isInGame(seat) && asked.has(seat.playerId))
  const misses = people.filter(({ playerId }) => !state.answers[playerId]?.isRight).length
  if (config.asksMissesAgain && counts && misses > 0 && misses * 2 >= people.length)
    state.order.push(state.at)
}

export function scheduleNext(state: RoundsState, context: Running): void {
  const { config, timers } = context
  if (state.phase !== 'reveal' || state.deadline !== null || config.revealMs === null || isSelfPaced(context))
    return
  state.deadline = timers.set('next', config.revealMs)
}

export function close(state: RoundsState, context: Running): void {
  context.timers.clear('close')
  for (const [playerId, given] of Object.entries(state.drafts ?? {}))
    if (Object.hasOwn(state.sheets, playerId)) state.answers[playerId] ??= mark(state, given, context)
  delete state.drafts
  score(state, context)
  const marks = Object.values(state.answers).flatMap((earned) => earned ?? [])
  state.tally = {
    counts: currentQuestion(state).choices.map(
      (_, index) => marks.filter(({ given }) => typeof given !== 'string' && given.includes(index)).length,
    ),
    rightCount: marks.filter((earned) => earned.isRight).length,
    playerCount: askedNow(state, context.seats).length,
    ...leadOf(state, context.seats),
    teams: teamStandings(state, context.seats),
  }
  state.phase = 'reveal'
  state.deadline = null
  state.botAnswers = {}
  scheduleNext(state, context)
}

/** The wall must not go on showing somebody who has been taken out of the room. */
export function recountStandings(state: RoundsState, { seats }: Reading): void {
  if (state.tally && state.excused)
    Object.assign(state.tally, leadOf(state, seats), { teams: teamStandings(state, seats) })
}

/** The engine passes over a player who stays away. In its first edition the question did not wait for that. */
export function closeIfAnswered(state: RoundsState, context: Running): void {
  if (state.phase !== 'question') return
  const { answers } = state
  const isImpatient = !state.excused && context.seats.some((seat) => !seat.bot && isPresent(seat))
  const isWaitedFor = isImpatient ? isPresent : isInGame
  if (!context.seats.some((seat) => isWaitedFor(seat) && !Object.hasOwn(answers, seat.playerId)))
    close(state, context)
}

export function finish(state: RoundsState, { timers }: Running): void {
  timers.clear('next')
  state.phase = 'over'
  state.deadline = null
}

export function goOn(state: RoundsState, context: Running): void {
  if (state.at + 1 >= state.order.length) return finish(state, context)
  context.timers.clear('next')
  state.at++
  open(state, context)
}
