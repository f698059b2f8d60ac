import { replayIdOf } from '@/lib/arcade/engine/replay-id'
import type { GameRules } from '@/lib/arcade/game/manifest'
import type { PlayedIn } from '@/lib/arcade/room/policy'
import type { PlayedGame } from '@/lib/arcade/saved-games/saved-game'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import type { Question } from '@/lib/questions/question'
import { keyOf, toAnswer } from '@/lib/questions/record/answer'
import type { Queries } from '../db/database'
import type { Tables } from '../db/tables'
import type { AnswerRecord } from './answer-record'
import { followAttempt } from './attempt-sheets'

export interface GameAnswers {
  rules: GameRules
  game: PlayedGame
  playedIn: PlayedIn
  /** Each seat, and the player on whose record it goes. */
  people: { seatId: string; playerId: string }[]
}

export async function fileGame(
  tables: Tables,
  record: AnswerRecord,
  transaction: Queries,
  { rules: { manifest, validator }, game, playedIn, people }: GameAnswers,
): Promise<void> {
  const { seed, state, config, seats, time: now } = game
  const sheet = {
    id: replayIdOf(seed),
    at: Date.now(),
    playedIn: playedIn.kind,
    game: manifest.name,
    classId: playedIn.classId,
  }
  const otherwise = { subject: `game:${manifest.name}`, title: manifest.displayName }
  const keys = new Map<Question, string>()
  for (const { seatId, playerId } of people) {
    const given = validator.answersOf?.(state, seatId, { config, seats, now }) ?? []
    const answers = given.slice(0, LIMITS.answersOnSheet).map((answer) => {
      const key = keys.get(answer.question) ?? keyOf(answer.question, otherwise)
      keys.set(answer.question, key)
      return toAnswer(answer, otherwise, key)
    })
    if (answers.length === 0) continue
    const marked = playedIn.filesEachAnswer
      ? await followAttempt(tables, transaction, { playerId, sheetId: sheet.id }, answers)
      : answers
    await record.file(transaction, playerId, { ...sheet, answers: marked })
  }
}
