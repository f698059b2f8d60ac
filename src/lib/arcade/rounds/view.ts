import { guess } from '@/lib/questions/marking'
import {
  asked,
  isArranged,
  isWritten,
  solutionOf,
  type Asked,
  type Given,
  type Question,
  type Solution,
} from '@/lib/questions/question'
import { hasBuiltInTitle } from '@/lib/questions/shown'
import type { Random } from '../game/random'
import type { Viewer } from '../game/validator'
import { writtenAnswers, type Written } from './accepting'
import { countInOf, isSelfPaced, type Reading } from './flow'
import { boardOf, contenders } from './standings'
import {
  currentQuestion,
  isSecondLook,
  type Mark,
  type RoundsState,
  type Sheet,
  type Standing,
  type Tally,
} from './state'

/** Up to this many, players are told about each other. Past it, that would cost traffic for each pair of them. */
export const SMALL_GROUP = 8

export type Answered = Asked & Solution & Pick<Question, 'mistakes'>

/** What a viewer knows of one player. */
export interface Place extends Pick<Sheet, 'score' | 'streak' | 'team'> {
  hasAnswered: boolean
  /** Before the reveal, only on a screen that the player has to themselves. */
  given: Given | null
  /** Likewise: what they have ticked or typed so far. */
  draft?: Given
  mark: Pick<Mark, 'isRight' | 'points'> | null
}

export interface RoundsView {
  title: string
  isTitleBuiltIn?: boolean
  /** Names the question in a move. */
  at: number
  total: number
  /** How many of them, at the start, are only for practice. */
  warmUps?: number
  isTest?: boolean
  isSecondLook: boolean
  phase: RoundsState['phase']
  openedAt: number
  deadline: number | null
  /** While the first question is open: the game time until which a screen may count down, if it sends `COUNT_IN`. */
  countIn?: number
  rewardsSpeed?: boolean
  /** Who goes on from the reveal. */
  pacer: 'clock' | 'host' | 'player'
  shufflesEachScreen: boolean
  question: Asked
  /** Null between the questions of a test. */
  reveal: (Tally & Solution) | null
  /** At a reveal, for a screen without players: more of the leaders. */
  board?: Standing[]
  /** For the host, at the reveal of a typed question. */
  written?: Written[]
  /** The viewer's own players. */
  mine: Record<string, Place>
  /** Everybody, where the pace shows every pick. */
  everybody: Record<string, Place> | null
  /** Each player's team. A player is only told at the end, since it would cost traffic for each pair of them. */
  teams?: Record<string, number | null>
  /** Null for a player in a large group. */
  answerCount: number | null
  botAnswers: Record<string, Given>
  /** At the end: the viewer's own sheets, and for the host everybody's. */
  review: { questions: Answered[]; sheets: Record<string, Sheet> } | null
}

function only<Value>(record: Record<string, Value>, playerIds: readonly string[]): Record<string, Value> {
  const some: Record<string, Value> = {}
  for (const id of playerIds) if (record[id] !== undefined) some[id] = record[id]
  return some
}

function placesOf(
  state: RoundsState,
  playerIds: readonly string[],
  whose: 'own' | 'shared' | 'others',
  isHushed = false,
): Record<string, Place> {
  const isOpen = state.phase === 'question'
  return Object.fromEntries(
    Object.entries(only(state.sheets, playerIds)).map(([playerId, { score, streak, team }]) => {
      const earned = state.answers[playerId] ?? null
      // What somebody typed would be a way to chat.
      const isShown =
        whose === 'own' || (!isOpen && (whose === 'shared' || typeof earned?.given !== 'string'))
      const place: Place = {
        score: isHushed ? 0 : score,
        streak: isHushed ? 0 : streak,
        team,
        hasAnswered: Object.hasOwn(state.answers, playerId),
        given: isShown ? (earned?.given ?? null) : null,
        draft: whose === 'own' ? state.drafts?.[playerId] : undefined,
        mark: isOpen || isHushed || !earned ? null : { isRight: earned.isRight, points: earned.points },
      }
      return [playerId, place]
    }),
  )
}

function reviewOf(state: RoundsState, { playerIds, isHost }: Viewer): RoundsView['review'] {
  const sheets = isHost ? state.sheets : only(state.sheets, playerIds)
  const questions = state.questions.slice(0, state.at + 1).map((question, index) => {
    const { right, accepted, explanation, mistakes } = question
    // Every device gets its own copy, so each gets only what it will show.
    const wasMissed = playerIds.some((playerId) => !sheets[playerId]?.marks[index]?.isRight)
    return {
      ...asked(question),
      right,
      accepted,
      ...(wasMissed && { explanation }),
      ...(isHost && { mistakes }),
    }
  })
  return { questions, sheets }
}

export function viewOf(state: RoundsState, viewer: Viewer, context: Reading): RoundsView {
  const { title, at, order, phase, openedAt, deadline, tally } = state
  const { config, seats } = context
  const { playerIds, isHost } = viewer
  const question = currentQuestion(state)
  const isSmall = seats.length <= SMALL_GROUP
  const overlooks = isHost || playerIds.length === 0
  const isHushed = viewer.isKeyless ?? (config.isTest === true && phase !== 'over')
  const seesAll = !isHushed && config.showsEveryPick && isSmall && playerIds.length > 0
  return {
    title,
    isTitleBuiltIn: hasBuiltInTitle(question) || undefined,
    at,
    total: isSecondLook(state) ? order.length : state.questions.length,
    warmUps:
      Math.max(
        0,
        state.questions.findIndex(({ isWarmUp }) => !isWarmUp),
      ) || undefined,
    isTest: viewer.isKeyless ?? config.isTest,
    isSecondLook: isSecondLook(state),
    phase,
    openedAt,
    deadline,
    countIn: countInOf(state, context),
    rewardsSpeed: config.rewardsSpeed || undefined,
    pacer: isSelfPaced(context) ? 'player' : config.revealMs === null ? 'host' : 'clock',
    shufflesEachScreen: config.shufflesEachScreen ?? false,
    question: asked(question, viewer),
    reveal: tally && !isHushed ? { ...tally, ...solutionOf(question) } : null,
    board: tally && !isHushed && playerIds.length === 0 ? boardOf(state, seats) : undefined,
    written: isHost && tally && !isHushed && isWritten(question) ? writtenAnswers(state) : undefined,
    mine: placesOf(state, playerIds, playerIds.length === 1 ? 'own' : 'shared', isHushed),
    everybody: seesAll
      ? placesOf(
          state,
          seats.map(({ playerId }) => playerId),
          'others',
        )
      : null,
    teams:
      config.teams && (overlooks || phase === 'over')
        ? Object.fromEntries(contenders(state, seats).map(([playerId, { team }]) => [playerId, team]))
        : undefined,
    answerCount:
      isSmall || overlooks ? Object.keys(state.answers).length - (state.excused?.length ?? 0) : null,
    botAnswers: only(state.botAnswers, playerIds),
    review: phase === 'over' && !isHushed ? reviewOf(state, viewer) : null,
  }
}

export function scramble(state: RoundsState, { playerIds }: Viewer, random: Random): void {
  const asking = state.order[state.at] ?? 0
  const isOpen = state.phase === 'question'
  state.questions.forEach((question, index) => {
    question.key = String(random.float())
    if (index > state.at) question.prompt = String(random.float())
    if (index <= state.at && !(isOpen && index === asking)) return
    question.explanation &&= { text: String(random.float()) }
    question.mistakes &&= []
    if (isWritten(question)) question.accepted = [String(random.float())]
    else if (isArranged(question)) question.right = random.shuffle(question.right)
    else question.right = [random.int(0, question.choices.length - 1)]
  })
  const question = currentQuestion(state)
  for (const playerId of Object.keys(state.botAnswers))
    if (!playerIds.includes(playerId)) state.botAnswers[playerId] = guess(question, random)
  for (const playerId of Object.keys(state.drafts ?? {}))
    if (state.drafts && (playerIds.length !== 1 || playerIds[0] !== playerId))
      state.drafts[playerId] = guess(question, random)
  for (const [playerId, earned] of Object.entries(isOpen ? state.answers : {})) {
    if (!earned) continue
    earned.isRight = random.chance(0.5)
    earned.points = random.int(0, 1000)
    if (playerIds.length !== 1 || playerIds[0] !== playerId) earned.given = guess(question, random)
  }
}
