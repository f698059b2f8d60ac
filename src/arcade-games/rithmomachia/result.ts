import { phrase, rankPlayers, type GameResult, type ReadContext, type Score } from 'abacade/sdk/rules'
import type { Config } from './config'
import { BLACK, boardOf, pointsOf, WHITE } from './pieces'
import { MOST_TURNS, type Ending, type State } from './state'

const REASONS: Record<Ending['reason'], string> = {
  harmony: phrase('{name} wins by harmony!'),
  points: phrase('{name} wins on points!'),
  exhaustion: phrase('{name} wins: the other side cannot move!'),
  repetition: phrase('A draw by repetition'),
  'fifty-moves': phrase('A draw after fifty quiet moves'),
  length: phrase('A draw after {mostTurns} moves each', { mostTurns: MOST_TURNS / 2 }),
}

export function scores({ places }: State, { seats }: ReadContext<Config>): Score[] {
  const board = boardOf(places)
  return seats.map(({ playerId }, seat) => ({
    playerId,
    score: pointsOf(board, seat === WHITE ? WHITE : BLACK),
  }))
}

export function result(state: State, context: ReadContext<Config>): GameResult | null {
  if (!state.ending) return null
  const { reason, winner } = state.ending
  const seat = winner === null ? undefined : context.seats[winner]
  const hasWon = ({ playerId }: Score): number => Number(playerId === seat?.playerId)
  return {
    players: rankPlayers(scores(state, context), (a, b) => hasWon(b) - hasWon(a)),
    scoreLabel: phrase('points'),
    headline: phrase(REASONS[reason], { name: seat?.name }),
  }
}
