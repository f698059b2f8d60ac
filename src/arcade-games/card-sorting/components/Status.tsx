import type { ReactNode } from 'react'
import { Avatar, centred, Countdown, css, cx, seatOf, t, wordList, type Seat } from 'abacade/sdk'
import { useSorting } from '../Provider'
import { isFull } from '../row'

const line = css({
  gap: '0.5em',
  gridArea: 'prompt',
  minH: '1.9em',
  fontSize: 'clamp(15px, 3.6cqmin, 36px)',
  fontWeight: 'black',
})

const namesOf = (seats: readonly Seat[]): string => wordList(seats.map(({ name }) => name))

function useWords(): string {
  const { view, sorters, mySeats, mover, paused, isOver } = useSorting()
  if (isOver) return view.ending === 'time-up' ? t('Time is up!') : t('Let’s see…')
  if (paused) return t('The cards are resting')
  if (!mover) return t('Watching {names}', { names: namesOf(sorters) })
  if (!isFull(view.row))
    return mySeats.length > 1 && sorters.length === 1
      ? t('{name}, start with the smallest', { name: mover.name })
      : t('Line them up, smallest first')
  const unsure = sorters.filter(
    ({ playerId, status }) => !view.checkedBy.includes(playerId) && status === 'here',
  )
  return unsure.some(({ playerId }) => seatOf(mySeats, playerId))
    ? t('Happy with it? Press Check')
    : t('Waiting for {names}', { names: namesOf(unsure) })
}

export function Status(): ReactNode {
  const { view, config, sorters, mover, isOver } = useSorting()
  const soloist = config.gameMode === 'solo' ? sorters[0] : undefined
  return (
    <div className={cx(centred(), line)}>
      {soloist && <Avatar looks={soloist} size="1.8em" away={soloist.status === 'away'} />}
      <p aria-live="polite" className={css({ truncate: true })}>
        {useWords()}
      </p>
      {config.timeLimit !== null && !isOver && (
        <Countdown deadline={view.deadline} total={config.timeLimit} audible={mover !== undefined} />
      )}
    </div>
  )
}
