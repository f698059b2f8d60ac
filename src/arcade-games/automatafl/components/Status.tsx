import type { ReactNode } from 'react'
import { Button, Countdown, css, seatOf, useArcadeSession } from 'abacade/sdk'
import { grid, writeMove } from '../board'
import { orderOf } from '../players'
import { SHOW_MS } from '../round'
import { validator } from '../Validator'
import { warningFor } from '../wording'
import type { Chooser } from './use-chooser'

const bar = css({ display: 'flex', alignItems: 'center', gap: '0.5em', flex: '1', minW: '0', minH: '12' })
const words = css({
  flex: '1',
  minW: '0',
  fontWeight: 'extrabold',
  lineHeight: '1.15',
  overflowWrap: 'anywhere',
})

function usePromptWords({ seat, next, selected, move, problem }: Chooser): string {
  const { state, seats, turn, mySeats, isSending } = useArcadeSession(validator)
  const others = new Intl.ListFormat('en-GB').format(
    turn.map((playerId) => seatOf(seats, playerId)?.name ?? ''),
  )
  if (turn.length === 0) return 'The game is over.'
  if (isSending) return 'Sending…'
  if (next) return `${next.name} is next.`
  if (!seat) {
    const isLocked = mySeats.some(({ playerId }) => orderOf(state.locked, playerId)?.move)
    return `${isLocked ? 'Your move stands. ' : ''}Waiting for ${others}.`
  }
  if (problem) return problem
  if (move) return warningFor(state.position, move) ?? `Play ${writeMove(move)}?`
  if (selected !== undefined) return `From ${grid.nameOf(selected)} to where?`
  if (turn.includes(seat.playerId))
    return `${seat.name}, pick ${state.entry > 1 ? 'another move' : 'any piece'}.`
  const sent = orderOf(state.entered, seat.playerId)?.move
  return `${sent ? `${writeMove(sent)} is in. ` : ''}You can still pick another move.`
}

/** What to do next, and the button that does it. */
export function Prompt({ chooser }: { chooser: Chooser }): ReactNode {
  const { state, config, mover } = useArcadeSession(validator)
  const { seat, next, move, handTo, send } = chooser
  const extra = state.entry === 1 && state.before ? SHOW_MS / 1000 : 0
  return (
    <div data-tint={(seat ?? next)?.color} className={bar}>
      <Countdown deadline={state.deadline} total={config.moveTimer + extra} audible={mover !== undefined} />
      <p role="status" className={words}>
        {usePromptWords(chooser)}
      </p>
      {(seat ?? next) && (
        <Button
          look="solid"
          data-autofocus={next ? true : undefined}
          disabled={!next && !move}
          onClick={next ? () => handTo(next) : send}
        >
          {next ? 'Go on' : 'Lock in'}
        </Button>
      )}
    </div>
  )
}
