import type { ReactNode } from 'react'
import { column, css, cx, PlayerBar, t, useSoundCue } from 'abacade/sdk'
import { useNumberGuesser } from '../Provider'
import { pointsOf } from '../result'
import { Controls } from './Controls'
import { GuessList } from './GuessList'
import { NumberLine } from './NumberLine'
import { Scene } from './Scene'
import { Thermometer } from './Thermometer'
import { HEATS } from './wording'

// The players stand over the clues alone, which leaves the keys the whole height of a phone on its side.
const clues = cx(column(), css({ gap: 'inherit', minW: '0' }))
const halves = cx(column({ rowWhenWide: true }), css({ gap: '1.8cqmin' }))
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
  const { view, config, isPlaying } = useNumberGuesser()
  const { phase, guesses, chooser, secret } = view
  const last = guesses.at(-1)
  const look = last && HEATS[last.heat]
  useSoundCue(`${phase} ${guesses.length}`, look?.sound ?? 'flip')
  return (
    <div className={halves}>
      <div className={clues}>
        <PlayerBar
          current={phase === 'roundOver' ? view.rounds.at(-1)?.scorers : undefined}
          detail={({ playerId }) =>
            playerId === chooser
              ? t('{points} of {roundsToWin} · hides', {
                  points: pointsOf(view, playerId),
                  roundsToWin: config.roundsToWin,
                })
              : t('{points} of {roundsToWin}', {
                  points: pointsOf(view, playerId),
                  roundsToWin: config.roundsToWin,
                })
          }
        />
        <div data-tint={look?.tint} className={weather}>
          <Scene />
          <Thermometer heat={last?.heat} />
          <NumberLine clues={guesses} secret={secret} config={config} />
          <GuessList />
        </div>
      </div>
      {isPlaying && <Controls />}
    </div>
  )
}
