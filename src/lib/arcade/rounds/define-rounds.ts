import * as z from 'zod'
import { phrase } from '@/lib/language/phrase'
import { guess, tidyGiven } from '@/lib/questions/marking'
import { givenSchema, materialSchema } from '@/lib/questions/question'
import type { GivenAnswer } from '@/lib/questions/record/answer'
import { seatOf, type Seat } from '../game/seat'
import {
  defineValidator,
  ignore,
  refuse,
  type BotMove,
  type GameValidator,
  type ReadContext,
  type Verdict,
} from '../game/validator'
import { LIMITS } from '../protocol/limits'
import { isRefusal } from '../protocol/refusal'
import { excuse, joinSheets, welcomeBack } from './absence'
import { accept } from './accepting'
import {
  awaited,
  close,
  closeIfAnswered,
  countIn,
  enrol,
  finish,
  goOn,
  isSelfPaced,
  mark,
  open,
  recountStandings,
  scheduleNext,
  type Running,
} from './flow'
import { resultOf } from './standings'
import { currentQuestion, wasScored, type Pace, type RoundsState } from './state'
import { scramble, viewOf, type RoundsView } from './view'

const at = z.int().min(0)
const naming = z.object({ at })
const answer = z.object({ at, given: givenSchema })
const accepting = z.object({ at, given: z.string().max(LIMITS.questionTextLength) })

export type RoundsMove =
  | { type: 'ANSWER' | 'DRAFT'; data: z.input<typeof answer> }
  | { type: 'ACCEPT'; data: z.input<typeof accepting> }
  | { type: 'COUNT_IN' | 'NEXT' | 'REVEAL' | 'GO_ON' | 'FINISH'; data: z.input<typeof naming> }

export type RoundsValidator<Config extends object = object> = GameValidator<
  Config,
  RoundsState,
  RoundsView,
  RoundsMove
>

export interface RoundsDefinition<Config> {
  version: number
  config: z.ZodType<Config> & Pick<z.ZodObject, 'shape'>
  adjustSettings?: GameValidator['adjustSettings']
  pace(config: Config, seats: readonly Seat[]): Pace
}

const MOVED_ON = ignore(phrase('The game has moved on.'))
const QUICKEST_BOT_MS = 1500
const SLOWEST_BOT_MS = 6000

const keysShown = ({ at, phase }: RoundsState): number => at + Number(phase !== 'question')

/** Somebody who never answered was not there, and has missed nothing. */
function answersOf({ sheets, questions }: RoundsState, playerId: string): GivenAnswer[] {
  const sheet = sheets[playerId]
  if (!sheet?.marks.some(Boolean)) return []
  return sheet.marks.flatMap((mark, index) => {
    const question = questions[index]
    if (!question || !wasScored(sheet, index)) return []
    return { question, given: mark?.given ?? null, isRight: mark?.isRight ?? false, ms: mark?.ms }
  })
}

/** The rules of a game in which everybody answers the same questions at once. Its supplier draws them. */
export function defineRounds<Config extends object>({
  version,
  config,
  adjustSettings,
  pace,
}: RoundsDefinition<Config>): RoundsValidator<Config> {
  const paced = <Context extends ReadContext<Config>>(
    context: Context,
  ): Omit<Context, 'config'> & { config: Pace } => ({
    ...context,
    config: pace(context.config, context.seats),
  })
  /** A move that names the question and the phase that it was meant for, so that a double tap does nothing. */
  const during =
    (phase: RoundsState['phase'], act: (state: RoundsState, context: Running) => Verdict) =>
    (
      state: RoundsState,
      data: { at: number },
      context: Omit<Running, 'config'> & ReadContext<Config>,
    ): Verdict =>
      state.phase === phase && state.at === data.at ? act(state, paced(context)) : MOVED_ON

  return defineValidator({
    version,
    config,
    adjustSettings,
    material: materialSchema,
    isForCrowds: true,
    canHideKeys: true,

    getInitialState({ material: { title, questions }, ...rest }): RoundsState {
      const context = paced(rest)
      const state: RoundsState = {
        title,
        questions,
        order: questions.map((_, index) => index),
        at: 0,
        phase: 'question',
        openedAt: 0,
        deadline: null,
        answers: {},
        botAnswers: {},
        sheets: {},
        tally: null,
        ...(context.edition && { excused: [] }),
      }
      enrol(state, context.random.shuffle(context.seats), context.config)
      open(state, context)
      return state
    },

    moves: (move) => ({
      ANSWER: move.anyTime(answer, (state, data, { playerId, isStandIn, ...rest }) => {
        if (state.phase !== 'question' || state.at !== data.at)
          return refuse(phrase('Time was up for that question.'))
        if (Object.hasOwn(state.answers, playerId)) return ignore(phrase('You have answered already.'))
        const given = tidyGiven(currentQuestion(state), data.given)
        if (isRefusal(given)) return given
        const context = paced(rest)
        // What a bot knows says nothing about the pupil.
        if (isStandIn && state.excused) excuse(state, playerId)
        else state.answers[playerId] = mark(state, given, context)
        closeIfAnswered(state, context)
      }),
      DRAFT: move.anyTime(answer, (state, { at, given }, { playerId }) => {
        if (state.phase !== 'question' || state.at !== at || Object.hasOwn(state.answers, playerId))
          return MOVED_ON
        const drafts = (state.drafts ??= {})
        const tidy = tidyGiven(currentQuestion(state), given)
        if (isRefusal(tidy)) Reflect.deleteProperty(drafts, playerId)
        else drafts[playerId] = tidy
      }),
      COUNT_IN: move.anyTime(
        naming,
        during('question', (state, context) => (countIn(state, context) ? undefined : MOVED_ON)),
      ),
      NEXT: move.anyTime(
        naming,
        during('reveal', (state, context) =>
          isSelfPaced(context) ? goOn(state, context) : refuse(phrase('The next question is on its way.')),
        ),
      ),
      REVEAL: move.host(naming, during('question', close)),
      ACCEPT: move.host(accepting, (state, data, context) =>
        during('reveal', (_, running) => accept(state, data.given, running))(state, data, context),
      ),
      GO_ON: move.host(naming, during('reveal', goOn)),
      FINISH: move.host(naming, during('reveal', finish)),
    }),

    timers: {
      close: (state, context) => close(state, paced(context)),
      next: (state, context) => goOn(state, paced(context)),
    },
    turn: (state, context) => awaited(state, paced(context)).map(({ playerId }) => playerId),
    step: (state) => `${state.at} ${state.phase}`,
    // Each move names its question itself.
    lateMoves: [],

    skip(state, { playerId, ...rest }) {
      if (state.phase !== 'question') return goOn(state, paced(rest))
      if (seatOf(rest.seats, playerId)?.status === 'here') state.answers[playerId] = null
      else excuse(state, playerId)
      closeIfAnswered(state, paced(rest))
    },

    onSeatsChanged(state, rest) {
      const context = paced(rest)
      welcomeBack(state, context.seats)
      joinSheets(state, context.seats)
      enrol(state, context.seats, context.config)
      recountStandings(state, context)
      closeIfAnswered(state, context)
      scheduleNext(state, context)
    },

    onUndo: (state, undone) =>
      keysShown(state) < keysShown(undone)
        ? refuse(phrase('The answer has been shown, so that question cannot be asked again.'))
        : undefined,

    view: (state, viewer, context) => viewOf(state, viewer, paced(context)),
    scrambleSecrets: (state, viewer, { random }) => scramble(state, viewer, random),
    result: (state, { seats }) => resultOf(state, seats),
    answersOf,
    titleOf: ({ title }) => title,
    progress: (state) => keysShown(state) / state.order.length,

    bot({ at, phase, question, botAnswers, deadline }, { playerId, random, now }): BotMove<RoundsMove> {
      if (phase !== 'question') return { type: 'NEXT', data: { at } }
      const delay = Math.min(
        random.int(QUICKEST_BOT_MS, SLOWEST_BOT_MS),
        ((deadline ?? Infinity) - now) * 0.8,
      )
      return { type: 'ANSWER', data: { at, given: botAnswers[playerId] ?? guess(question, random) }, delay }
    },

    simulateHost: ({ at, phase, pacer }): RoundsMove | null =>
      phase === 'reveal' && pacer === 'host' ? { type: 'GO_ON', data: { at } } : null,
  })
}
