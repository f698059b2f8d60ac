import { phrase, rankPlayers, type GameResult, type ReadContext } from 'abacade/sdk/rules'
import type { Config } from './config'
import type { State } from './types'

export function pointsOf({ rounds }: State, playerId: string): number {
  return rounds.filter(({ scorers }) => scorers.includes(playerId)).length
}

export function progress(state: State, { config, seats }: ReadContext<Config>): number {
  return Math.max(...seats.map(({ playerId }) => pointsOf(state, playerId))) / config.roundsToWin
}

export function result(state: State, context: ReadContext<Config>): GameResult | null {
  if (progress(state, context) < 1) return null
  const scores = context.seats.map(({ playerId }) => ({
    playerId,
    score: pointsOf(state, playerId),
    stats: [
      {
        label: phrase('Numbers found'),
        value: state.rounds.filter(({ finder }) => finder === playerId).length,
      },
    ],
  }))
  return { players: rankPlayers(scores), scoreLabel: phrase('points') }
}
