import {
  percentage,
  phrase,
  rankPlayers,
  shareOutcome,
  type GameResult,
  type ReadContext,
  type Score,
} from 'abacade/sdk/rules'
import type { Config } from './settings'
import type { State, Tally } from './types'

function scoreOf(playerId: string, { points, finds, misses, hints }: Tally): Score {
  const guesses = finds + misses
  const stats: Score['stats'] = [
    { label: phrase('Finds'), value: finds },
    { label: phrase('Misses'), value: misses },
    { label: phrase('Hints'), value: hints },
  ]
  if (guesses === 0) stats.push({ label: phrase('Accuracy'), value: '–' })
  return { playerId, score: points, accuracy: guesses === 0 ? null : percentage(finds, guesses), stats }
}

export const teamPoints = (tallies: State['tallies']): number =>
  Object.values(tallies).reduce((total, { points }) => total + points, 0)

export function result(state: State, { config }: ReadContext<Config>): GameResult | null {
  if (state.stage !== 'over') return null
  const { tallies, dealt, missed } = state
  const found = Object.keys(state.found).length
  const scores = Object.entries(tallies).map(([playerId, tally]) => scoreOf(playerId, tally))
  const shared = { scoreLabel: phrase('points'), unrated: found + missed.length < dealt }
  const headline =
    found === dealt
      ? phrase('You found all {dealt}!', { dealt })
      : phrase('You found {found} of {dealt}', { found, dealt })
  if (config.gameMode === 'cooperative') {
    const team = scores.map((row) => ({ ...row, score: teamPoints(tallies) }))
    return { ...shared, players: shareOutcome(team, 'played'), headline, cooperative: true }
  }
  if (found === 0 || scores.length === 1)
    return { ...shared, players: shareOutcome(scores, 'played'), headline }
  const missesOf = ({ playerId }: Score): number => tallies[playerId]?.misses ?? 0
  const players = rankPlayers(scores, (a, b) => (b.score ?? 0) - (a.score ?? 0) || missesOf(a) - missesOf(b))
  return { ...shared, players }
}
