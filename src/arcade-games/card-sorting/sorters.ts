import {
  ignore,
  isInGame,
  isPresent,
  phrase,
  refuse,
  seatOf,
  type MoveContext,
  type ReadContext,
  type Seat,
  type Verdict,
} from 'abacade/sdk/rules'
import { isFull } from './row'
import type { Config, State } from './types'

type Table = Pick<ReadContext<Config>, 'config' | 'seats'>

/** In `solo`, the next seat looks after the cards while the first is gone. */
export function sortersOf({ excused }: State, { config, seats }: Table): Seat[] {
  const able = seats.filter((seat) => isPresent(seat) || (isInGame(seat) && !excused.includes(seat.playerId)))
  return config.gameMode === 'solo' ? able.slice(0, 1) : able
}

function endIfAllChecked(state: State, table: Table): void {
  const present = sortersOf(state, table).filter(isPresent)
  if (present.length > 0 && present.every(({ playerId }) => state.checkedBy.includes(playerId)))
    state.ending = 'checked'
}

export function noteCheck(state: State, playerId: string): Verdict {
  if (!isFull(state.row)) return refuse(phrase('Fill every slot before you check.'))
  if (state.checkedBy.includes(playerId)) return ignore(phrase('You have already pressed Check.'))
  state.checkedBy.push(playerId)
}

export function check(state: State, context: MoveContext<Config>): Verdict {
  return noteCheck(state, context.playerId) ?? endIfAllChecked(state, context)
}

/** A sorter who is here may think for as long as they like. */
export function excuseIfAway(state: State, { seats, playerId }: MoveContext<Config>): void {
  if (seatOf(seats, playerId)?.status === 'away' && !state.excused.includes(playerId))
    state.excused.push(playerId)
}

export function reviewSorters(state: State, table: Table): void {
  state.excused = state.excused.filter((playerId) => seatOf(table.seats, playerId)?.status !== 'here')
  endIfAllChecked(state, table)
}
