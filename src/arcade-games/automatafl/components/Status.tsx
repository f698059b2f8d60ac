import type { ReactNode } from 'react'
import { Button, Countdown, css, listed, seatOf } from 'abacade/sdk'
import { grid, writeMove } from '../board'
import { orderOf } from '../players'
import { useAutomatafl } from '../Provider'
import { SHOW_MS } from '../round'
import { warningFor } from '../wording'

const bar = css({ display: 'flex', alignItems: 'center', gap: '0.5em', flex: '1', minW: '0', minH: '12' })
const words = css({
  flex: '1',
  minW: '0',
  fontWeight: 'extrabold',
  lineHeight: '1.15',
  overflowWrap: 'anywhere',
})

function useWords(): string {
  const { view, seats, awaited, hasLockedMove, chooser, isSending } = useAutomatafl()
  const { seat, next, selected, move, problem } = chooser
  const others = listed(awaited.map((playerId) => seatOf(seats, playerId)?.name ?? ''))
  if (awaited.length === 0) return 'The game is over.'
  if (isSending) return 'Sending…'
  if (next) return `${next.name} is next.`
  if (!seat) return `${hasLockedMove ? 'Your move stands. ' : ''}Waiting for ${others}.`
  if (problem) return problem
  if (move) return warningFor(view.position, move) ?? `Play ${writeMove(move)}?`
  if (selected !== undefined) return `From ${grid.nameOf(selected)} to where?`
  if (awaited.includes(seat.playerId))
    return `${seat.name}, pick ${view.entry > 1 ? 'another move' : 'any piece'}.`
  const sent = orderOf(view.entered, seat.playerId)?.move
  return `${sent ? `${writeMove(sent)} is in. ` : ''}You can still pick another move.`
}

/** What to do next, and the button that does it. */
export function Status(): ReactNode {
  const { view, config, chooser, isMyTurn } = useAutomatafl()
  const { seat, next, move, handTo, send } = chooser
  const extra = view.entry === 1 && view.before ? SHOW_MS / 1000 : 0
  return (
    <div data-tint={(seat ?? next)?.color} className={bar}>
      <Countdown deadline={view.deadline} total={config.moveTimer + extra} audible={isMyTurn} />
      <p role="status" className={words}>
        {useWords()}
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
