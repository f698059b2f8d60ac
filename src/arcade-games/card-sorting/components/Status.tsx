import type { ReactNode } from 'react'
import { Avatar, Countdown, css, seatOf, useArcadeSession } from 'abacade/sdk'
import { isFull } from '../row'
import { validator } from '../Validator'

const line = css({
  display: 'flex',
  alignItems: 'center',
  justifyContent: 'center',
  gap: '0.5em',
  gridArea: 'prompt',
  minH: '1.9em',
  fontSize: 'clamp(15px, 3.6cqmin, 36px)',
  fontWeight: 'black',
})

function useWords(): string {
  const { state, seats, turn, mySeats, mover, paused, result } = useArcadeSession(validator)
  const namesOf = (playerIds: readonly string[]): string =>
    new Intl.ListFormat('en-GB').format(playerIds.flatMap((id) => seatOf(seats, id)?.name ?? []))
  if (result) return state.ending === 'time-up' ? 'Time is up!' : 'Let’s see…'
  if (paused) return 'The cards are resting'
  if (!mover) return `Watching ${namesOf(turn)}`
  if (!isFull(state.row))
    return mySeats.length > 1 && turn.length === 1
      ? `${mover.name}, start with the smallest`
      : 'Line them up, smallest first'
  const unsure = turn.filter((id) => !state.checkedBy.includes(id) && seatOf(seats, id)?.status === 'here')
  return unsure.some((id) => seatOf(mySeats, id))
    ? 'Happy with it? Press Check'
    : `Waiting for ${namesOf(unsure)}`
}

export function Prompt(): ReactNode {
  const { state, config, seats, turn, mover, result } = useArcadeSession(validator)
  const soloist = config.gameMode === 'solo' ? seatOf(seats, turn[0]) : undefined
  return (
    <div className={line}>
      {soloist && <Avatar looks={soloist} size="1.8em" away={soloist.status === 'away'} />}
      <p aria-live="polite" className={css({ truncate: true })}>
        {useWords()}
      </p>
      {config.timeLimit !== null && !result && (
        <Countdown deadline={state.deadline} total={config.timeLimit} audible={mover !== undefined} />
      )}
    </div>
  )
}
