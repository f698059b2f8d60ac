import type { ReactNode } from 'react'
import { Button, css, FitGrid, NumberEntry, useArcadeSession, useCountdown, useSoundCue } from 'abacade/sdk'
import { columnsOf, type Config } from '../config'
import { sideOf } from '../sides'
import type { SideView } from '../types'
import { validator } from '../Validator'
import { DealtCard } from './DealtCard'
import { Sky } from './Sky'
import { Status, WrongNumbers } from './Status'

const COLUMNS: Record<Config['selectedCount'], { wide: number; upright: number }> = {
  2: { wide: 2, upright: 2 },
  5: { wide: 3, upright: 3 },
  8: { wide: 4, upright: 3 },
  12: { wide: 4, upright: 4 },
  15: { wide: 5, upright: 4 },
}
const CARD_SHAPE = { narrowest: 0.7, widest: 1 }

const table = css({
  display: 'flex',
  flexDirection: 'column',
  gap: '2cqmin',
  flex: '1',
  minH: '0',
  '@container (orientation: landscape)': { flexDirection: 'row' },
})

function Keyboard({ side }: { side: SideView }): ReactNode {
  const { config, mover, sendMove } = useArcadeSession(validator)
  const wait = useCountdown(side.status === 'held' ? side.opensAt : null)
  function placeholder(): string {
    if (wait !== null) return `Others go first. You start in ${wait}`
    if (side.lives === 0) return 'No lives left'
    if (side.status === 'done') return 'You are done'
    return config.selectedDifficulty === 'expert' ? 'Under 100? Press the tick or Enter' : 'Type a number'
  }
  return (
    <NumberEntry
      length={columnsOf(config)}
      sendsWhenFull
      placeholder={placeholder()}
      disabled={!mover}
      onSend={(number) => sendMove({ type: 'GUESS', data: { number } })}
    >
      <Button
        data-spot="done"
        className={css({ fontSize: '1em' })}
        disabled={!mover}
        onClick={() => sendMove({ type: 'DONE', data: {} })}
      >
        Done
      </Button>
    </NumberEntry>
  )
}

/** The cards face down, turning up as they are found. */
export function Recall(): ReactNode {
  const { state, config, mySeats } = useArcadeSession(validator)
  const mine = sideOf(state.sides, mySeats[0]?.playerId)
  const found = state.cards.filter(({ foundBy }) => foundBy).length
  useSoundCue(found, found === state.cards.length ? 'streak' : 'right')
  useSoundCue((mine ?? state.sides[0])?.lives ?? null, mine || !state.isRace ? 'wrong' : null)
  return (
    <div className={table}>
      <Sky>
        <Status mine={mine} found={found} />
        <FitGrid label="Cards" items={state.cards} columns={COLUMNS[config.selectedCount]} shape={CARD_SHAPE}>
          {(card) => <DealtCard {...card} />}
        </FitGrid>
        <WrongNumbers />
      </Sky>
      {mine && <Keyboard side={mine} />}
    </div>
  )
}
