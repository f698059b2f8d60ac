import type { ReactNode } from 'react'
import { Button, Countdown, css, seatOf, t, worded, wordList } from 'abacade/sdk'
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
  const others = wordList(awaited.map((playerId) => seatOf(seats, playerId)?.name ?? ''))
  if (awaited.length === 0) return t('The game is over.')
  if (isSending) return t('Sending…')
  if (next) return t('{name} is next.', { name: next.name })
  if (!seat)
    return hasLockedMove
      ? t('Your move stands. Waiting for {others}.', { others })
      : t('Waiting for {others}.', { others })
  if (problem) return worded(problem)
  if (move) return worded(warningFor(view.position, move)) ?? t('Play {move}?', { move: writeMove(move) })
  if (selected !== undefined) return t('From {name} to where?', { name: grid.nameOf(selected) })
  if (awaited.includes(seat.playerId))
    return view.entry === 1
      ? t('{name}, pick any piece.', { name: seat.name })
      : t('{name}, pick another move.', { name: seat.name })

  const sent = orderOf(view.entered, seat.playerId)?.move
  return sent
    ? t('{move} is in. You can still pick another move.', { move: writeMove(sent) })
    : t('You can still pick another move.')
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
          {next ? t('Go on') : t('Lock in')}
        </Button>
      )}
    </div>
  )
}
