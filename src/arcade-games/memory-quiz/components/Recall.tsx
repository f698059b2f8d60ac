import type { ReactNode } from 'react'
import { Button, column, css, cx, FitGrid, NumberEntry, t, useCountdown, useSoundCue } from 'abacade/sdk'
import type { Config } from '../config'
import { useMemoryQuiz } from '../Provider'
import type { SideView } from '../types'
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

const table = cx(column({ rowWhenWide: true }), css({ gap: '2cqmin' }))

function Keyboard({ side }: { side: SideView }): ReactNode {
  const { config, columns, isMyTurn, guess, finish } = useMemoryQuiz()
  const wait = useCountdown(side.status === 'held' ? side.opensAt : null)
  function placeholder(): string {
    if (wait !== null) return t('Others go first. You start in {wait}', { wait })
    if (side.lives === 0) return t('No lives left')
    if (side.status === 'done') return t('You are done')
    return config.selectedDifficulty === 'expert'
      ? t('Under 100? Press the tick or Enter')
      : t('Type a number')
  }
  return (
    <NumberEntry
      length={columns}
      sendsWhenFull
      placeholder={placeholder()}
      disabled={!isMyTurn}
      onSend={guess}
    >
      <Button data-spot="done" className={css({ fontSize: '1em' })} disabled={!isMyTurn} onClick={finish}>
        {t('Done')}
      </Button>
    </NumberEntry>
  )
}

/** The cards face down, turning up as they are found. */
export function Recall(): ReactNode {
  const { view, config, mySide, found } = useMemoryQuiz()
  useSoundCue(found, found === view.cards.length ? 'streak' : 'right')
  useSoundCue((mySide ?? view.sides[0])?.lives ?? null, mySide || !view.isRace ? 'wrong' : null)
  return (
    <div className={table}>
      <Sky>
        <Status />
        <FitGrid
          label={t('Cards')}
          items={view.cards}
          columns={COLUMNS[config.selectedCount]}
          shape={CARD_SHAPE}
        >
          {(card) => <DealtCard {...card} />}
        </FitGrid>
        <WrongNumbers />
      </Sky>
      {mySide && <Keyboard side={mySide} />}
    </div>
  )
}
