import { isInGame, seatOf, type ReadContext, type Seat } from 'abacade/sdk/rules'
import { HELP, livesFor, type Config } from './config'
import type { Side, State } from './types'

const MOST_HELP_FIRST = ['lots', 'some'] as const

export function formSides({ config, seats }: ReadContext<Config>): Pick<State, 'sides' | 'isRace'> {
  const matesOf = (seat: Seat): Seat[] =>
    seat.owner === null ? [seat] : seats.filter(({ owner }) => owner === seat.owner)
  const leaders = seats.filter((seat) => matesOf(seat)[0] === seat)
  const isRace = config.playMode === 'competitive' && leaders.length > 1
  const sides = leaders.map((leader): Side => {
    const playerIds = matesOf(leader).map(({ playerId }) => playerId)
    const help =
      MOST_HELP_FIRST.find((level) => isRace && playerIds.some((id) => config.help[id] === level)) ?? 'none'
    return {
      id: leader.playerId,
      playerIds,
      help,
      status: 'playing',
      opensAt: null,
      wrong: [],
      guesses: 0,
      last: null,
    }
  })
  return { sides, isRace }
}

export function sideOf<Row extends Pick<Side, 'playerIds'>>(
  sides: readonly Row[],
  playerId: string | null | undefined,
): Row | undefined {
  return sides.find(({ playerIds }) => playerIds.some((id) => id === playerId))
}

/** Those of a side who have not left or resigned. */
export function playersIn(side: Side, seats: readonly Seat[]): string[] {
  return side.playerIds.filter((id) => {
    const seat = seatOf(seats, id)
    return seat && isInGame(seat)
  })
}

export function isHere(side: Side, { seats }: ReadContext<Config>): boolean {
  return side.playerIds.some((id) => seatOf(seats, id)?.status === 'here')
}

/** The wrong guesses that count against a side's lives: its own in a race, and otherwise everybody's. */
export function chargedTo(state: State, side: Side): number[] {
  return state.isRace ? side.wrong : state.sides.flatMap(({ wrong }) => wrong)
}

export function livesOf(state: State, side: Side, config: Config): number {
  return livesFor(config) - chargedTo(state, side).length
}

export function findsOf(state: State, side: Side): number {
  return state.cards.filter(({ foundBy }) => foundBy === side.id).length
}

export function scoreOf(state: State, side: Side): number {
  const { perFind, perWrong } = HELP[side.help]
  return Math.max(0, findsOf(state, side) * perFind - side.wrong.length * perWrong)
}
