import { useState, type KeyboardEvent, type ReactNode } from 'react'
import { Button, css, PlayerBar, seatOf, useArcadeSession, useSoundCue } from 'abacade/sdk'
import { lockedUntil } from '../prompts'
import { poolOf, regionOf } from '../regions'
import { validator } from '../Validator'
import { Board } from './Board'
import { Heading, type Aside } from './Heading'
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
  const { state, config, seats, mySeats, mover, now, sendMove } = useArcadeSession(validator)
  const { prompt, tallies } = state
  const scene = useScene(config)
  const [chosenId, setChosenId] = useState<string | null>(null)
  const [aside, setAside] = useState<Aside | null>(null)
  const inTurns = config.gameMode === 'turn-based'
  const player = (inTurns ? seatOf(mySeats, state.current) : seatOf(mySeats, chosenId)) ?? mySeats[0]
  const playerId = player?.playerId

  const myMisses = mySeats.reduce((total, seat) => total + (tallies[seat.playerId]?.misses ?? 0), 0)
  useSoundCue(Object.keys(state.found).length, 'right')
  useSoundCue(myMisses, 'wrong')
  useSoundCue(state.stage, state.stage === 'revealed' ? 'flip' : null)

  /** Why choosing this would be no guess. */
  function objectionTo(id: string | undefined): string | undefined {
    if (!playerId) return 'You are watching this game.'
    if (!mover) return inTurns ? `It is ${seatOf(seats, state.current)?.name}’s turn.` : 'The game is paused.'
    if (!id) return 'That is water.'
    if (!poolOf(config).some((region) => region.id === id)) return 'Grey places are not in this game.'
    if (state.found[id] || state.missed.includes(id)) return `${regionOf(config, id).name} is done already.`
  }

  function choose(region: string | undefined): void {
    if (state.stage !== 'asking' || !prompt) return
    if (playerId && now() < lockedUntil(prompt.misses, config, playerId)) return
    const text = objectionTo(region)
    setAside(text ? { text, about: prompt } : null)
    if (!text && region) void sendMove({ type: 'GUESS', playerId, data: { prompt: prompt.number, region } })
  }

  function askForHint({ key, target, ctrlKey, metaKey, repeat }: KeyboardEvent): void {
    if (key.toLowerCase() !== 'h' || ctrlKey || metaKey || repeat || target instanceof HTMLInputElement)
      return
    if (mover && prompt) void sendMove({ type: 'HINT', playerId, data: { prompt: prompt.number } })
  }

  return (
    <div data-alone={seats.length === 1 || undefined} className={stage} onKeyDown={askForHint}>
      {seats.length > 1 && (
        <div
          className={css({
            gridArea: 'players',
            minW: '0',
            '@container (orientation: landscape) and (max-height: 400px)': { containerType: 'inline-size' },
          })}
        >
          <PlayerBar
            current={inTurns ? [state.current] : mySeats.length > 1 && playerId ? [playerId] : []}
            detail={(seat) => `${tallies[seat.playerId]?.points ?? 0}`}
          />
        </div>
      )}
      <Heading aside={aside} playerId={playerId} />
      {scene.data ? (
        <Board scene={scene.data} playerId={playerId} onChoose={choose} />
      ) : (
        <div role="status" className={waiting}>
          {scene.isError ? 'The map did not arrive. Check the connection.' : 'Unfolding the map…'}
          {scene.isError && <Button onClick={() => location.reload()}>Try again</Button>}
        </div>
      )}
      <Tools playerId={playerId} onPlayer={setChosenId} />
    </div>
  )
}
