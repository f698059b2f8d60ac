import { asked, type Question } from '@/lib/questions/question'
import { questionAt } from '@/lib/questions/stream'
import { promptWords, rightWords, wordsOf } from '@/lib/questions/wording'
import type { GameResult } from '../game/result'
import type { Seat } from '../game/seat'
import type { Viewer } from '../game/validator'
import { reportOf, type Report } from '../rounds/report'
import type { Sheet } from '../rounds/state'
import type { Answered } from '../rounds/view'
import { answersBy } from './desk'
import type { ClassState, Desk } from './state'

interface Paper {
  right: number
  asked: number
  /** One for each question, by its place in the review: the first miss, or else a right answer. */
  marks: [question: number, given: string, isRight: boolean][]
}

/** At the end: a player's misses, and for the host everybody's answers. */
export interface Review {
  questions: Answered[]
  papers: Record<string, Paper>
}

/** A pool can hold one question twice with other choices, so questions and answers go by their words. The most missed come first. */
export function reviewOf(
  { pool }: ClassState,
  { playerIds, isHost }: Viewer,
  seats: readonly Seat[],
  deskOf: (playerId: string) => Desk | undefined,
): Review {
  const papers: Review['papers'] = {}
  const rows = new Map<string, { question: Question; misses: number; marks: Map<Paper, [string, boolean]> }>()
  for (const playerId of isHost ? seats.flatMap((seat) => (seat.bot ? [] : seat.playerId)) : playerIds) {
    const answers = answersBy(deskOf(playerId), playerId)
    const right = answers.filter(({ isRight }) => isRight).length
    const paper: Paper = (papers[playerId] = { right, asked: answers.length, marks: [] })
    for (const { question: at, given, isRight } of answers) {
      if (isRight && !isHost) continue
      const question = questionAt(pool, at)
      const name = `${promptWords(question)} ${question.picture} ${rightWords(question)}`
      const row = rows.get(name) ?? { question, misses: 0, marks: new Map() }
      rows.set(name, row)
      if (row.marks.get(paper)?.[1] === false) continue
      row.marks.set(paper, [wordsOf(question, given ?? ''), isRight])
      row.misses += Number(!isRight)
    }
  }
  const questions = [...rows.values()]
    .sort((a, b) => b.misses - a.misses)
    .map(({ question, marks }, at): Answered => {
      for (const [paper, mark] of marks) paper.marks.push([at, ...mark])
      const { right, accepted, explanation, mistakes } = question
      return {
        ...asked(question),
        right,
        accepted,
        ...(playerIds.length > 0 && { explanation }),
        ...(isHost && { mistakes }),
      }
    })
  return { questions, papers }
}

/** A paper as Quiz would have kept it, in which the player was excused from the questions that they did not get. */
export function sheetOf({ questions }: Review, marked: Paper['marks'], score = 0): Sheet {
  const marks: Sheet['marks'] = questions.map(() => null)
  for (const [at, given, isRight] of marked) marks[at] = { given, isRight, points: Number(isRight) }
  return {
    score,
    streak: 0,
    team: null,
    from: 0,
    marks,
    excused: marks.flatMap((mark, at) => (mark ? [] : at)),
  }
}

/** Quiz's report. A pupil's totals count a question each time that it came round. */
export function classReportOf(review: Review, seats: readonly Seat[], result: GameResult): Report {
  const rows = new Map(result.players.map((row) => [row.playerId, row]))
  const sheets = Object.entries(review.papers).flatMap(([playerId, { marks }]) => {
    const row = rows.get(playerId)
    return row ? [[playerId, sheetOf(review, marks, row.score ?? 0)] as const] : []
  })
  const report = reportOf({ questions: review.questions, sheets: Object.fromEntries(sheets) }, seats, result)
  const pupils = report.pupils.map((pupil) => {
    const { right = 0, asked = 0 } = review.papers[pupil.seat.playerId] ?? {}
    return { ...pupil, right, asked, note: rows.get(pupil.seat.playerId)?.part ? pupil.note : null }
  })
  return { ...report, pupils }
}
