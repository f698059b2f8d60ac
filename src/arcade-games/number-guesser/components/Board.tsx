import type { ReactNode } from 'react'
import { css, PlayerBar, useArcadeSession, useSoundCue } from 'abacade/sdk'
import { pointsOf } from '../result'
import { validator } from '../Validator'
import { Controls } from './Controls'
import { GuessList } from './GuessList'
import { NumberLine } from './NumberLine'
import { Scene } from './Scene'
import { Thermometer } from './Thermometer'
import { HEATS } from './wording'

// The players stand over the clues alone, which leaves the keys the whole height of a phone on its side.
const clues = css({
  display: 'flex',
  flexDirection: 'column',
  gap: 'inherit',
  flex: '1',
  minW: '0',
  minH: '0',
})
const halves = css({
  display: 'flex',
  flexDirection: 'column',
  gap: '1.8cqmin',
  flex: '1',
  minH: '0',
  '@container (orientation: landscape)': { flexDirection: 'row' },
})
const weather = css({
  display: 'grid',
  gridTemplateColumns: 'minmax(0, 1fr)',
  gridTemplateRows: 'minmax(0, 1fr)',
  gap: '0.4em',
  flex: '1',
  minW: '0',
  minH: '0',
  p: '0.6em',
  bg: 'tint.soft',
  border: '3px solid {colors.tint.solid}',
  borderRadius: 'panel',
  fontSize: 'clamp(13px, 3.1cqmin, 32px)',
  transition: 'background 500ms, border-color 500ms',
})

export function Board(): ReactNode {
  const { state, config, mySeats } = useArcadeSession(validator)
  const { phase, guesses, chooser, secret } = state
  const last = guesses.at(-1)
  const look = last && HEATS[last.heat]
  useSoundCue(`${phase} ${guesses.length}`, look?.sound ?? 'flip')
  return (
    <div className={halves}>
      <div className={clues}>
        <PlayerBar
          current={phase === 'roundOver' ? state.rounds.at(-1)?.scorers : undefined}
          detail={({ playerId }) =>
            `${pointsOf(state, playerId)} of ${config.roundsToWin}${playerId === chooser ? ' · hides' : ''}`
          }
        />
        <div data-tint={look?.tint} className={weather}>
          <Scene />
          <Thermometer heat={last?.heat} />
          <NumberLine clues={guesses} secret={secret} config={config} />
          <GuessList />
        </div>
      </div>
      {mySeats.length > 0 && <Controls />}
    </div>
  )
}
