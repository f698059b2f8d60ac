import { useState } from 'react'
import { playSound, t, worded } from 'abacade/sdk'
import type { BoardHand, BoardMark } from 'abacade/sdk/board'
import type { Square } from 'abacade/sdk/grid'
import { legalSteps, whyNot, type Step } from '../captures'
import { placesOf, SHAPES, type Board, type Piece, type Side } from '../pieces'
import { boardAfter, type Turn } from '../turn'
import { labelOf } from './piece-label'
import { nextQuestion, type Option, type Part, type Question } from './questions'
import { joined, sceneOf, type Scene } from './scene'

interface Progress {
  selected?: Square
  turn?: Turn
  question?: Question
  /** The option under the pointer or the focus. */
  pointedAt?: Option
  /** A piece that was tapped only to be looked at. */
  inspected?: Piece
  refusal?: string
}

/** A turn being put together. Nothing leaves the device until it is whole. */
export interface Draft extends Progress {
  /** With as much of the turn as is settled. */
  board: Board
  hand: BoardHand
  scene: Scene
  /** Those of the selected piece, or else of the whole side. */
  captures: Step[]
  /** Without an option, passes over the question. */
  answer(option?: Option): void
  pointAt(option: Option): void
  cancel(): void
}

export function describePiece(piece: Piece): string {
  const { moves, points } = SHAPES[piece.shape]
  const faces =
    piece.shape === 'pyramid'
      ? ` ${t('It counts as any of {values}.', { values: piece.values.join(', ') })}`
      : ''
  return `${t('The {piece}, worth {points}.', { piece: labelOf(piece), points })} ${worded(moves)}${faces}`
}

/** `side` is who may move on this device now, if anybody. The draft is shown until `send` has finished. */
export function useDraft(
  board: Board,
  side: Side | undefined,
  send: (turn: Turn) => Promise<unknown> | undefined,
): Draft {
  // A take-back, a pause or a jump in a replay leaves a draft without its position.
  const position = `${side} ${placesOf(board)}`
  const [kept, keep] = useState<Progress & { position: string }>({ position })
  if (kept.position !== position) keep({ position })
  const progress: Progress = kept.position === position ? kept : {}
  const set = (next: Progress): void => keep({ ...next, position })
  const { selected, turn, question, pointedAt } = progress
  const isStepShown = turn !== undefined && question?.part !== 'capture'

  async function goOn(mover: Side, next: Turn, settled?: Part): Promise<void> {
    const asked = nextQuestion(board, mover, next, settled)
    set({ turn: next, question: asked, selected: asked?.part === 'capture' ? next.from : undefined })
    if (asked) return
    await send(next)
    keep((now) => (now.turn === next ? { position } : now))
  }

  function onMove(from: Square, to: Square): void {
    if (side === undefined) return
    const refusal = whyNot(board, side, { from, to })
    if (!refusal) return void goOn(side, { from, to })
    playSound('wrong')
    set({ selected: from, refusal })
  }

  const steps = side === undefined || isStepShown ? [] : legalSteps(board, side)
  const inHand = steps.filter(({ from }) => from === (selected ?? from))
  const captures = inHand.filter(({ to }) => board[to])
  const offered = pointedAt ? [pointedAt] : (question?.options ?? [])
  const hints = selected === undefined ? [...new Set(captures.map(({ from }) => from))] : []
  const hint = (square: Square): BoardMark => ({
    square,
    shape: 'dashes',
    tint: 'green',
    label: t('can capture'),
  })
  const step = question?.part === 'capture' && turn

  return {
    ...progress,
    board: isStepShown ? boardAfter(board, turn) : board,
    captures,
    scene: joined([
      { marks: hints.map(hint), arrows: [] },
      ...offered.map(({ adds }) => sceneOf({ ...step, ...adds })),
    ]),
    hand: {
      selected: selected ?? null,
      targets: selected === undefined || turn ? [] : inHand.map(({ to }) => to),
      canSelect: (square) => side !== undefined && !isStepShown && board[square]?.side === side,
      onSelect: (square) => set({ selected: square ?? undefined }),
      onMove,
      onTap: (square) => turn ?? set({ inspected: board[square] }),
    },
    answer(option) {
      if (side !== undefined && turn && question) void goOn(side, { ...turn, ...option?.adds }, question.part)
    },
    pointAt: (option) => set({ ...progress, pointedAt: option }),
    cancel: () => set({}),
  }
}
