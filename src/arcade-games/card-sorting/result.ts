import {
  percentage,
  phrase,
  shareOutcome,
  starsFor,
  type GameResult,
  type ReadContext,
} from 'abacade/sdk/rules'
import { marksOf } from './score'
import { sortersOf } from './sorters'
import type { Config, State } from './types'

/** The least score for one, two and three stars. Five shuffled cards score 44 on average, which earns none. */
const STAR_SCORES = [65, 85, 100]
const NEARLY = 75

function headline({ ending, numbersShown }: State, score: number): string {
  if (score === 100) return numbersShown ? phrase('In order, with numbers shown') : phrase('Perfect order!')
  if (ending === 'time-up') return phrase('Time is up')
  return score >= NEARLY ? phrase('Nearly there!') : phrase('Not in order yet')
}

export function result(state: State, context: ReadContext<Config>): GameResult | null {
  if (!state.ending) return null
  const isSolo = context.config.gameMode === 'solo'
  const seated = context.seats.map(({ playerId }) => playerId)
  const soloist = sortersOf(state, context)[0]?.playerId ?? seated[0]
  const team = seated.filter((playerId) => !isSolo || playerId === soloist)
  const changedHands = state.movedBy.some((playerId) => playerId !== null && !team.includes(playerId))
  const unrated = state.numbersShown || changedHands

  const { score, inPlace } = marksOf(state)
  const stars = starsFor(score, STAR_SCORES)
  const figures = {
    score,
    accuracy: percentage(inPlace, state.row.length),
    ...(stars > 0 && !unrated && { stars }),
  }
  return {
    players: shareOutcome(
      team.map((playerId) => ({ playerId, ...figures })),
      score === 100 && !unrated ? 'won' : 'played',
    ),
    watchers: seated.filter((playerId) => !team.includes(playerId)),
    scoreLabel: phrase('points'),
    headline: headline(state, score),
    cooperative: true,
    unrated,
  }
}
