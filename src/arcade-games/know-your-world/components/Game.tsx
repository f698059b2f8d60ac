import type { KeyboardEvent, ReactNode } from 'react'
import { Button, css, PlayerBar, t, useSoundCue } from 'abacade/sdk'
import { useWorld } from '../Provider'
import { Board } from './Board'
import { Heading } from './Heading'
import { Tools } from './Tools'
import { useScene } from './use-scene'

const stage = css({
  display: 'grid',
  gridTemplate: '"players" auto "heading" auto "map" minmax(0, 1fr) "tools" auto / minmax(0, 1fr)',
  gap: '1.5',
  boxSize: 'full',
  fontSize: 'clamp(15px, 2.9cqmin, 30px)',
  lineHeight: 'tight',
  // A phone on its side has width to spare, and no height.
  '@container (orientation: landscape) and (max-height: 400px)': {
    gridTemplate: '"players map" auto "heading map" minmax(0, 1fr) "tools map" auto / 230px minmax(0, 1fr)',
    '&[data-alone]': { gridTemplate: '"heading map" minmax(0, 1fr) "tools map" auto / 230px minmax(0, 1fr)' },
  },
  '@container (min-aspect-ratio: 3/2) and (min-height: 401px)': {
    gridTemplate:
      '"heading heading" auto "map map" minmax(0, 1fr) "players tools" auto / minmax(0, auto) auto',
    '&[data-alone]': { gridTemplateColumns: '0 1fr' },
  },
})
const waiting = css({
  display: 'grid',
  placeContent: 'center',
  gap: '3',
  gridArea: 'map',
  textAlign: 'center',
})

export function Game(): ReactNode {
  const { view, config, seats, mySeats, inTurns, playerId, askForHint } = useWorld()
  const { tallies } = view
  const { part: scene, hasFailed } = useScene(config)

  const myMisses = mySeats.reduce((total, seat) => total + (tallies[seat.playerId]?.misses ?? 0), 0)
  useSoundCue(Object.keys(view.found).length, 'right')
  useSoundCue(myMisses, 'wrong')
  useSoundCue(view.stage, view.stage === 'revealed' ? 'flip' : null)

  function hearHintKey({ key, target, ctrlKey, metaKey, repeat }: KeyboardEvent): void {
    const isForUs = !ctrlKey && !metaKey && !repeat && !(target instanceof HTMLInputElement)
    if (isForUs && key.toLowerCase() === 'h') void askForHint()
  }

  return (
    <div data-alone={seats.length === 1 || undefined} className={stage} onKeyDown={hearHintKey}>
      {seats.length > 1 && (
        <div
          className={css({
            gridArea: 'players',
            minW: '0',
            '@container (orientation: landscape) and (max-height: 400px)': { containerType: 'inline-size' },
          })}
        >
          <PlayerBar
            current={inTurns ? [view.current] : mySeats.length > 1 && playerId ? [playerId] : []}
            detail={(seat) => `${tallies[seat.playerId]?.points ?? 0}`}
          />
        </div>
      )}
      <Heading />
      {scene ? (
        <Board scene={scene} />
      ) : (
        <div role="status" className={waiting}>
          {hasFailed ? t('The map did not arrive. Check the connection.') : t('Unfolding the map…')}
          {hasFailed && <Button onClick={() => location.reload()}>{t('Try again')}</Button>}
        </div>
      )}
      <Tools />
    </div>
  )
}
