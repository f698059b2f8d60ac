import type { BotContext, BotLevel, BotMove } from 'abacade/sdk/rules'
import { bestMove, type Budget } from 'abacade/sdk/search'
import { ambushesOf } from './ambush'
import { proofsOf, type Step } from './captures'
import type { Config } from './config'
import { harmoniesOf } from './harmony'
import { moved } from './pieces'
import type { Claim, View } from './state'
import { bestAmbush, positionOf, treeOf, type Position } from './tree'
import { boardAfter, writeTurn, type Turn, type TurnData } from './turn'

const LEVELS: Record<BotLevel, Omit<Budget, 'random'> & { seesExchanges?: true }> = {
  easy: { depth: 1, nodes: 0, noise: 200 },
  medium: { depth: 2, nodes: 4000, noise: 160 },
  hard: { depth: 4, nodes: 7000, noise: 4, seesExchanges: true },
}

// Long enough to read the sum of the turn before.
const PAUSE_MS = 1200

function turnFor({ board, mover, declared }: Position, step: Step): Turn {
  const stepped = moved(board, step.from, step.to)
  const chosen = bestAmbush(stepped, mover, declared)
  const turn = {
    ...step,
    capture: proofsOf(board, step)[0],
    ambush: ambushesOf(stepped, mover).find(({ target }) => target === chosen),
  }
  return { ...turn, harmony: harmoniesOf(boardAfter(board, turn), mover)[0] }
}

export function bot(
  view: View,
  { config, level, random }: BotContext<Config>,
): BotMove<{ type: 'MOVE'; data: TurnData } | { type: 'CLAIM_DRAW'; data: { claim: Claim } }> | null {
  const [claim] = view.claims
  const position = positionOf(view, config)
  const tree = treeOf(config)
  if (claim && tree.value(position, view.mover) <= 0)
    return { type: 'CLAIM_DRAW', data: { claim }, delay: PAUSE_MS }
  const { seesExchanges, ...budget } = LEVELS[level]
  const step = bestMove(seesExchanges ? tree : { ...tree, sharpMoves: undefined }, position, {
    ...budget,
    random,
  })
  return step && { type: 'MOVE', data: writeTurn(position.board, turnFor(position, step)), delay: PAUSE_MS }
}
