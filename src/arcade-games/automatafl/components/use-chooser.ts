import { useState } from 'react'
import { seatOf, useActions, useGameMode, type ArcadeSession, type Seat } from 'abacade/sdk'
import type { BoardHand } from 'abacade/sdk/board'
import type { Square } from 'abacade/sdk/grid'
import type { Config } from '../config'
import { orderOf, playersOf } from '../players'
import { isFree, targetsFrom, whyNot, whyNotSquare } from '../round'
import type { Move, View } from '../types'

/** What one player has picked and not yet sent. */
interface Sketch {
  selected?: Square
  move?: Move
  problem?: string
}

/** A shared screen is everybody's until it is handed over, and is covered until its next player is ready. */
interface Handover {
  playerId: string
  isCovered: boolean
}

export interface Chooser extends Sketch {
  isShared: boolean
  /** Who is choosing on this screen now. */
  seat?: Seat
  /** Whom the covered screen waits for. */
  coveredFor?: Seat
  /** On a shared screen: who has yet to choose, and who has chosen and may think again. */
  next?: Seat
  ready: Seat[]
  hand?: BoardHand
  handTo(seat: Seat): void
  uncover(): void
  send(): void
}

/** State that is dropped whenever `key` changes. */
function useStateOf<Value>(key: string): [Value | undefined, (value?: Value) => void] {
  const [kept, keep] = useState<{ key: string; value?: Value }>({ key })
  if (kept.key !== key) keep({ key })
  return [kept.key === key ? kept.value : undefined, (value) => keep({ key, value })]
}

type Session = Omit<ArcadeSession<Config, View, never>, 'sendMove'>

export function useChooser(session: Session, enter: (playerId: string, move: Move) => void): Chooser {
  const { state, seats, mySeats, turn, phase, paused, isSending } = session
  const isLive = useGameMode() !== 'replay' && phase === 'playing'
  const mine = isLive ? playersOf(state, seats).filter(({ playerId }) => seatOf(mySeats, playerId)) : []
  const isShared = mine.length > 1
  const step = `${state.rounds.length} ${state.entry}`
  const [handover, setHandover] = useStateOf<Handover>(step)

  const free = mine.filter(({ playerId }) => !orderOf(state.locked, playerId))
  const waiting = free.filter(({ playerId }) => turn.includes(playerId))
  const holder = isShared ? seatOf(free, handover?.playerId) : free[0]
  const coveredFor = isShared && handover?.isCovered ? holder : undefined
  const seat = coveredFor || paused ? undefined : holder
  const [sketch = {}, setSketch] = useStateOf<Sketch>(`${step} ${seat?.playerId}`)
  const { selected = null } = sketch

  const handTo = (to?: Seat): void => setHandover(to && { playerId: to.playerId, isCovered: true })

  function send(): void {
    if (!seat || !sketch.move) return
    enter(seat.playerId, sketch.move)
    setSketch()
    if (isShared) handTo(waiting.find((other) => other !== seat))
  }

  const hand: BoardHand = {
    selected,
    targets: selected === null ? [] : targetsFrom(state, selected),
    canSelect: (square) => isFree(state, square),
    onSelect: (square) => setSketch({ selected: square ?? undefined }),
    onTap: (square) => setSketch({ ...sketch, problem: whyNotSquare(state, square) }),
    onMove(from, to) {
      const problem = whyNot(state, { from, to })
      setSketch(problem ? { selected: from, problem } : { move: { from, to } })
    },
  }

  const uncover = (): void => setHandover(handover && { ...handover, isCovered: false })
  const actions = useActions({ handTo, uncover, send })

  return {
    ...sketch,
    isShared,
    seat,
    coveredFor,
    next: isShared && !holder && !isSending ? waiting[0] : undefined,
    ready: isShared ? free.filter((other) => !waiting.includes(other) && other !== holder) : [],
    hand: seat && hand,
    ...actions,
  }
}
