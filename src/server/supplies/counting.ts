import type { Catalog } from '@/lib/arcade/game/catalog'
import { HOT_SEAT } from '@/lib/arcade/room/policy'
import type { Queries } from '../db/database'
import type { Tables } from '../db/tables'
import type { AnswerRecord } from '../record/answer-record'
import { fileGame, type GameAnswers } from '../record/game-answers'
import type { Replays } from '../replays/replays'
import type { GameListener } from '../sessions/session-store'
import { endMatch } from '../stats/match-ending'
import { rateMatch } from '../stats/ratings'
import { peopleIn, Results, type ResultListener } from '../stats/results'
import { addToRecords } from '../stats/totals'
import { handIn } from './handing-in'
import { takingNotes } from './notes'

/** What happens when a game ends or is left: all that counts it is listed here. */
export function counting(
  tables: Tables,
  catalog: Catalog,
  replays: Replays,
  record: AnswerRecord,
  tally: { count(game: { game: string; contentHash?: string }, what: 'starts' | 'finishes'): void },
): GameListener & { results: Results } {
  async function file(transaction: Queries, answers: Omit<GameAnswers, 'rules'>): Promise<void> {
    const rules = catalog.find(answers.game.game)
    if (rules && !answers.game.isLoaded) await fileGame(tables, record, transaction, { ...answers, rules })
  }
  const countFinish: ResultListener = async ({ game, playedIn, credits }) => {
    if (credits.length === 0) return
    // Of a game on one screen, the arcade hears only when it has ended.
    if (playedIn.kind === HOT_SEAT.kind) tally.count(game, 'starts')
    tally.count(game, 'finishes')
  }
  const results = new Results(tables, catalog, {
    records: [addToRecords, takingNotes(catalog), countFinish],
    ratings: [rateMatch],
    markbook: [handIn],
    answers: [
      ({ transaction, game, playedIn, credits }) => file(transaction, { game, playedIn, people: credits }),
    ],
  })
  return {
    results,
    onStarted: (game) => tally.count(game, 'starts'),
    async onFinished(transaction, game, playedIn, span) {
      const isMatch = playedIn.countsFor.includes('ratings')
      const validator = catalog.find(game.game)?.validator
      // These logs hold a deck's answers, and have no host to keep them for.
      const holdsKeys = isMatch ? validator?.isForCrowds : playedIn.filesEachAnswer && validator?.answersOf
      if (!holdsKeys) await replays.keepFromRoom(transaction, game, span)
      if (!isMatch || (await endMatch(tables, transaction, game, span)))
        await results.store(transaction, game, playedIn)
    },
    async onStopped(transaction, game, playedIn) {
      if (playedIn.countsFor.includes('answers'))
        await file(transaction, { game, playedIn, people: await peopleIn(tables, transaction, game.seats) })
    },
  }
}
