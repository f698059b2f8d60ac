import { asked, openStream, questionAt, type Pool } from 'abacade/sdk/questions'
import {
  forEachPlayer,
  ignore,
  isPresent,
  phrase,
  refuse,
  seatOf,
  type MoveContext,
  type RulesContext,
  type Verdict,
} from 'abacade/sdk/rules'
import type { Config } from './config'
import { goalOf, secondsOf, START_MS } from './course'
import { drawSum, millisecondsAllowed, MISS_PAUSE_MS, newDesk, noteMiss, noteRight, pointsFor } from './desk'
import { difficultyOf } from './difficulty'
import { mark } from './marking'
import { newRivals, reviewRivals } from './rivals'
import { drawRoute } from './route'
import { drive, newTrain, STEAM } from './train'
import type { Desk, Question, Racer, State } from './types'

type Context = RulesContext<Config>

export function lineUp(context: Context & { material?: Pool }): State {
  const { config, seats, random, timers, material: pool } = context
  const isSprint = config.style === 'sprint'
  const seconds = secondsOf(config)
  timers.set('go', START_MS)
  if (seconds !== null) timers.set('timeLimit', START_MS + 1000 * seconds)
  return {
    racers: forEachPlayer(seats, ({ playerId }): Racer => {
      const train = isSprint ? newTrain(difficultyOf(config, playerId).steamLoss) : null
      return { status: 'racing', steps: 0, streak: 0, points: 0, finishedAt: null, train }
    }),
    ...(pool && { pool }),
    desks: forEachPlayer(seats, ({ playerId }) => ({
      ...newDesk(),
      ...(pool && { stream: openStream(pool, playerId, random, seats) }),
    })),
    rivals: newRivals(context),
    routes: isSprint ? [drawRoute(random)] : [],
    remark: null,
    ending: null,
  }
}

function placeOf({ racers, desks }: State, playerId: string): { racer: Racer; desk: Desk } {
  const [racer, desk] = [racers[playerId], desks[playerId]]
  if (!racer || !desk) throw new Error('Every seat has a racer and a desk from the start.')
  return { racer, desk }
}

function ask(
  { pool }: State,
  desk: Desk,
  playerId: string,
  { config, seats, now, random, timers }: Context,
): void {
  const difficulty = difficultyOf(config, playerId)
  const { mode, complementDisplay } = difficulty
  const drawn = { ...drawSum(desk, mode, random), id: (desk.previous?.id ?? 0) + 1 }
  desk.previous = drawn
  desk.question = {
    ...drawn,
    display: complementDisplay === 'random' ? random.pick(['number', 'abacus'] as const) : complementDisplay,
    askedAt: now,
    deadline: config.noHurry ? null : timers.set('tooSlow', millisecondsAllowed(desk, difficulty), playerId),
    miss: null,
  }
  if (!pool || !desk.stream) return
  const question = questionAt(pool, desk.stream.question)
  desk.question.asked = asked(question)
  if (seatOf(seats, playerId)?.bot) desk.question.right = [...question.right]
}

function withdrawQuestion(desk: Desk, playerId: string, { timers }: Context): void {
  desk.question = null
  timers.clear('tooSlow', playerId)
  timers.clear('missShown', playerId)
}

export function end(state: State, context: Context, byHost = false): void {
  reviewRivals(state, context)
  for (const [playerId, desk] of Object.entries(state.desks)) {
    drive(state, playerId, context)
    withdrawQuestion(desk, playerId, context)
  }
  state.ending = { at: context.now, byHost }
}

function isOver({ racers }: State, { noHurry }: Config): boolean {
  const anyIs = (wanted: Racer['status']): boolean =>
    Object.values(racers).some(({ status }) => status === wanted)
  if (anyIs('finished') && !noHurry) return true
  return !anyIs('racing') && (anyIs('finished') || anyIs('out'))
}

/** Follows every event: everybody who is racing and is there has a question, and nobody else has. */
export function review(state: State, context: Context): void {
  for (const seat of context.seats) {
    const { racer } = placeOf(state, seat.playerId)
    if (racer.status === 'benched' && isPresent(seat)) racer.status = 'racing'
  }
  if (context.now < START_MS) return
  reviewRivals(state, context)
  if (isOver(state, context.config)) return end(state, context)
  for (const seat of context.seats) {
    const { racer, desk } = placeOf(state, seat.playerId)
    if (racer.status !== 'racing' || !isPresent(seat)) withdrawQuestion(desk, seat.playerId, context)
    else if (!desk.question) ask(state, desk, seat.playerId, context)
  }
}

function score(state: State, question: Question, context: MoveContext<Config>): void {
  const { config, now, playerId } = context
  const { racer, desk } = placeOf(state, playerId)
  const { target, given, askedAt } = question
  racer.streak++
  const points = pointsFor(racer.streak, config.noHurry ? null : now - askedAt)
  racer.points += points
  noteRight(desk, question, racer.streak, now)
  desk.lastRight = { target, given, points }
  desk.question = null
  if (racer.train) return drive(state, playerId, context, STEAM.forRight)

  const goal = goalOf(config)
  racer.steps = Math.min(goal ?? Infinity, racer.steps + difficultyOf(config, playerId).stride)
  if (racer.steps === goal) Object.assign(racer, { status: 'finished', finishedAt: now })
}

function miss(state: State, playerId: string, digit: number | null, context: Context): void {
  const { racer, desk } = placeOf(state, playerId)
  if (!desk.question || desk.question.miss) return
  if (digit === null) mark(state, desk, desk.question, null, context)
  racer.streak = 0
  noteMiss(desk, desk.question, context.now)
  desk.question.miss = { digit }
  desk.lastRight = null
  context.timers.clear('tooSlow', playerId)
  context.timers.set('missShown', (state.pool ? 2 : 1) * MISS_PAUSE_MS, playerId)
  if (digit !== null) drive(state, playerId, context, STEAM.forWrong)
}

export function answer(
  state: State,
  { questionId, digit }: { questionId: number; digit: number },
  context: MoveContext<Config>,
): Verdict {
  const { desk } = placeOf(state, context.playerId)
  const { question } = desk
  if (question?.id !== questionId || question.miss) return ignore(phrase('That question is not open.'))
  if (question.asked && !question.asked.choices[digit]) return refuse(phrase('Pick one of the answers.'))
  if (mark(state, desk, question, digit, context)) score(state, question, context)
  else miss(state, context.playerId, digit, context)
  review(state, context)
}

export function tooSlow(state: State, context: Context, playerId: string): void {
  miss(state, playerId, null, context)
  review(state, context)
}

export function missShown(state: State, context: Context, playerId: string): void {
  placeOf(state, playerId).desk.question = null
  review(state, context)
}

export function trainArrives(state: State, context: Context, playerId: string): void {
  drive(state, playerId, context)
  review(state, context)
}

/** A player who has gone is no longer waited for. One who is there is shown the answer and gets another sum. */
export function skip(state: State, context: MoveContext<Config>): void {
  const { playerId, seats } = context
  const isThere = seats.some((seat) => seat.playerId === playerId && isPresent(seat))
  if (!isThere) placeOf(state, playerId).racer.status = 'benched'
  else miss(state, playerId, null, context)
  review(state, context)
}
