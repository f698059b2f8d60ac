import { rankPlayers, type GameResult, type ReadContext, type Score } from 'abacade/sdk/rules'
import type { Config } from './config'
import { BLACK, boardOf, pointsOf, WHITE } from './pieces'
import { MOST_TURNS, type Ending, type State } from './state'

const REASONS: Record<Ending['reason'], string> = {
  harmony: 'wins by harmony!',
  points: 'wins on points!',
  exhaustion: 'wins: the other side cannot move!',
  repetition: 'A draw by repetition',
  'fifty-moves': 'A draw after fifty quiet moves',
  length: `A draw after ${MOST_TURNS / 2} moves each`,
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
    scoreLabel: 'points',
    headline: seat ? `${seat.name} ${REASONS[reason]}` : REASONS[reason],
  }
}
