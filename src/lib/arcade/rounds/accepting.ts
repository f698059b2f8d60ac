import { phrase } from '@/lib/language/phrase'
import { gist } from '@/lib/questions/marking'
import { isWritten } from '@/lib/questions/question'
import { refuse, type Verdict } from '../game/validator'
import { pointsFor, recountStandings, secondsFor, type Reading } from './flow'
import { currentQuestion, isSecondLook, wasScored, type RoundsState, type Sheet } from './state'

const MOST_LISTED = 30

export interface Written {
  text: string
  count: number
  isRight: boolean
}

/** What was typed for the current question, the commonest first. */
export function writtenAnswers({ answers }: RoundsState): Written[] {
  const found = new Map<string, Written>()
  for (const mark of Object.values(answers)) {
    if (typeof mark?.given !== 'string') continue
    const key = `${mark.isRight} ${gist(mark.given)}`
    const written = found.get(key) ?? { text: mark.given, count: 0, isRight: mark.isRight }
    found.set(key, { ...written, count: written.count + 1 })
  }
  return [...found.values()].sort((a, b) => b.count - a.count).slice(0, MOST_LISTED)
}

function streakOf(sheet: Sheet): number {
  const scored = sheet.marks.filter((_, question) => wasScored(sheet, question))
  return scored.length - 1 - scored.findLastIndex((mark) => !mark?.isRight)
}

/** The host makes a typed answer right, for everybody who gave it. */
export function accept(state: RoundsState, text: string, context: Reading): Verdict {
  const question = currentQuestion(state)
  const givers = Object.entries(state.answers).flatMap(([playerId, mark]) =>
    mark && !mark.isRight && typeof mark.given === 'string' && gist(mark.given) === gist(text)
      ? [{ playerId, mark }]
      : [],
  )
  if (!isWritten(question) || givers.length === 0)
    return refuse(phrase('Nobody was marked wrong for typing that.'))
  const seconds = secondsFor(question, context.config)
  for (const { playerId, mark } of givers) {
    const points = pointsFor(state, context.config, mark.ms ?? 0, seconds && seconds * 1000)
    const accepted = { ...mark, isRight: true, points }
    state.answers[playerId] = accepted
    const sheet = state.sheets[playerId]
    if (!sheet || isSecondLook(state)) continue
    sheet.marks[state.at] = { ...accepted }
    sheet.score += points
    sheet.streak = streakOf(sheet)
  }
  if (state.tally) state.tally.rightCount += givers.length
  recountStandings(state, context)
}
