import {
  percentage,
  phrase,
  rankPlayers,
  shareOutcome,
  starsFor,
  type GameResult,
  type Score,
} from 'abacade/sdk/rules'
import { findsOf, scoreOf } from './sides'
import type { Side, State } from './types'

const STAR_SCORES = [0, 60, 100]

function figuresOf(state: State, side: Side): Pick<Score, 'stats' | 'accuracy'> {
  const [finds, wrong] = [findsOf(state, side), side.wrong.length]
  return {
    stats: [
      { label: phrase('Found'), value: finds },
      { label: phrase('Wrong'), value: wrong },
    ],
    accuracy: finds + wrong > 0 ? percentage(finds, finds + wrong) : null,
  }
}

export function shareFound({ cards }: State): number {
  return cards.filter(({ foundBy }) => foundBy).length / cards.length
}

function teamResult(state: State): GameResult {
  const found = state.cards.filter(({ foundBy }) => foundBy).length
  const score = percentage(found, state.cards.length)
  const stars = starsFor(score, STAR_SCORES)
  const rows = state.sides.flatMap((side) =>
    side.playerIds.map((playerId) => ({ playerId, score, stars, ...figuresOf(state, side) })),
  )
  return {
    players: shareOutcome(rows, score === 100 ? 'won' : 'played'),
    cooperative: true,
    scoreLabel: phrase('% found'),
    ...(score < 100 && {
      headline: phrase('You remembered {found} of {count}', { found, count: state.cards.length }),
    }),
  }
}

function raceResult(state: State): GameResult {
  const rows = state.sides.map((side) => ({ playerId: side.id, score: scoreOf(state, side), side }))
  const hasFinds = (side: Side): number => Number(findsOf(state, side) > 0)
  const ranked = rankPlayers(
    rows,
    (a, b) =>
      b.score - a.score || hasFinds(b.side) - hasFinds(a.side) || a.side.wrong.length - b.side.wrong.length,
  )
  const players = ranked.flatMap(({ side, ...place }) =>
    side.playerIds.map((playerId) => ({ ...place, playerId, ...figuresOf(state, side) })),
  )
  return {
    players: state.sides.some(hasFinds) ? players : shareOutcome(players, 'played'),
    scoreLabel: phrase('points'),
    unrated: state.sides.some(({ help }) => help !== 'none'),
  }
}

export function result(state: State): GameResult | null {
  if (state.phase !== 'over') return null
  return state.isRace ? raceResult(state) : teamResult(state)
}
