import { defineValidator, phrase, refuse, z, type GameManifest } from 'abacade/sdk/rules'
import { bot } from './bot'
import { config } from './config'
import { boardOf, PIECES } from './pieces'
import { result, scores } from './result'
import { claimsOf, play, startFrom, type View } from './state'
import { readTurn, turnData } from './turn'

export const manifest: GameManifest = {
  name: 'rithmomachia',
  displayName: phrase('Rithmomachia'),
  icon: 'crossed-swords',
  description: phrase('The medieval battle of numbers: move like chess, capture with sums.'),
  longDescription: phrase(
    'Every piece carries a number, and takes an enemy only when their numbers make a true sum. Win by lining up three pieces in proportion in the far half of the board.',
  ),
  minPlayers: 2,
  maxPlayers: 2,
  difficulty: 'advanced',
  ages: [10, 18],
  chips: [phrase('Strategy'), phrase('Times tables'), phrase('Proportion')],
  color: 'orange',
  available: true,
  category: 'strategy',
  variantSettings: ['pointWinEnabled'],
  practiceBreak: null,
}

const NOT_YET = {
  repetition: phrase('That draw needs its rule to be on, and this position to have come up three times.'),
  'fifty-moves': phrase(
    'That draw needs its rule to be on, and 50 turns each with nothing taken or declared.',
  ),
}

export const validator = defineValidator({
  version: 1,
  config,
  getInitialState: () => startFrom(boardOf(PIECES.map(({ home }) => home))),
  moves: (move) => ({
    MOVE: move(turnData, (state, data, context) => {
      const turn = readTurn(boardOf(state.places), state.mover, data)
      return typeof turn === 'string' ? refuse(turn) : play(state, turn, context.config)
    }),
    CLAIM_DRAW: move.anyTime(
      z.object({ claim: z.enum(['repetition', 'fifty-moves']) }),
      (state, { claim }, context) => {
        if (!claimsOf(state, context.config).includes(claim)) return refuse(NOT_YET[claim])
        state.ending = { reason: claim, winner: null }
      },
    ),
  }),
  turn: ({ mover }, { seats }) => seats.slice(mover, mover + 1).map(({ playerId }) => playerId),
  view: (state, _viewer, context): View => ({ ...state, claims: claimsOf(state, context.config) }),
  scrambleSecrets: 'none',
  scores,
  result,
  botThinks: true,
  bot,
})
