'use client'
import { useSyncExternalStore, type ReactNode } from 'react'
import { css } from '@styled/css'
import { WithGame } from '@/components/session/WithGame'
import { Select } from '@/components/ui/Select'
import { Button } from '@/components/ui/Button'
import { Loading } from '@/components/ui/Notice'
import { Picture } from '@/components/ui/Picture'
import { definePreference, usePreference } from '@/components/ui/preference'
import { ErrorText } from '@/components/ui/TextField'
import { Toggle } from '@/components/ui/Toggle'
import type { GameManifest, GameRules } from '@/lib/arcade/game/manifest'
import { BOT_LEVELS, seatOf } from '@/lib/arcade/game/seat'
import { MOST_SEATS, SPECTATOR_SCREEN, type Bench } from '@/lib/arcade/workbench/bench'
import { Inspector } from './Inspector'
import { DEVICES, ScreenFrame } from './ScreenFrame'
import { Timeline } from './Timeline'
import { useBench } from './use-bench'

const DELAYS = [0, 100, 300, 1000, 3000] as const
const DEVICE_NAMES = ['Phone', 'Tablet', 'Projector'] as const
// Stored, since a change to the rules reloads the page.
const delayChoice = definePreference('workbench.delay', DELAYS)
const deviceChoice = definePreference('workbench.device', DEVICE_NAMES)
const SITTERS = [
  { value: null, label: 'Person' },
  ...BOT_LEVELS.map((value) => ({ value, label: `Bot, ${value}` })),
]

const page = css({
  display: 'grid',
  gridTemplateColumns: { base: 'minmax(0, 1fr)', lg: 'minmax(0, 1fr) 380px' },
  gap: '4',
  p: '4',
  lg: { h: '100dvh', gridTemplateRows: 'auto minmax(0, 1fr)' },
})
const top = css({ display: 'grid', gap: '2', gridColumn: '1 / -1' })
const row = css({ display: 'flex', flexWrap: 'wrap', alignItems: 'center', columnGap: '4', rowGap: '2' })
const screens = css({ display: 'flex', flexWrap: 'wrap', alignContent: 'start', gap: '6', overflow: 'auto' })
const side = css({ display: 'grid', gridTemplate: '3fr 2fr / minmax(0, 1fr)', gap: '4', minH: '0' })

function seatCounts({
  minPlayers,
  maxPlayers,
  playerCounts,
}: GameManifest): { value: number; label: string }[] {
  return Array.from({ length: MOST_SEATS }, (_, index) => index + 1)
    .filter((count) => playerCounts?.includes(count) ?? (count >= minPlayers && count <= maxPlayers))
    .map((value) => ({ value, label: String(value) }))
}

function OpenBench({ bench, manifest }: { bench: Bench; manifest: GameManifest }): ReactNode {
  const state = useSyncExternalStore(bench.subscribe, () => bench.state)
  const deviceName = usePreference(deviceChoice)
  const roundTrip = usePreference(delayChoice)
  const { cast, session, isLive, notice } = state
  const framing = { bench, game: manifest.name, device: DEVICES[deviceName], roundTrip }
  return (
    <main data-tint={manifest.color} className={page}>
      <header className={top}>
        <div className={row}>
          <h1 className={css({ textStyle: 'heading', me: 'auto' })}>
            <Picture name={manifest.icon} /> {manifest.displayName}: workbench
          </h1>
          <Select
            label="Players"
            choices={seatCounts(manifest)}
            value={cast.length}
            onChange={(length) => bench.deal(Array.from({ length }, (_, seat) => cast[seat] ?? null))}
          />
          <Select
            label="Screens"
            choices={DEVICE_NAMES.map((value) => ({ value, label: value }))}
            value={deviceName}
            onChange={deviceChoice.set}
          />
          <Select
            label="Delay"
            choices={DELAYS.map((value) => ({ value, label: value ? `${value} ms` : 'None' }))}
            value={roundTrip}
            onChange={delayChoice.set}
          />
          <Button
            icon="sliders"
            disabled={!isLive || session.phase === 'setup'}
            onClick={() => bench.steer({ type: 'GO_TO_SETUP' })}
          >
            Settings
          </Button>
          <Button icon="again" onClick={() => bench.deal(cast)}>
            Deal again
          </Button>
        </div>
        <Timeline bench={bench} state={state} />
        <ErrorText error={notice ? { message: notice } : null} />
      </header>
      <div className={screens}>
        {bench.lineup.map(({ playerId, bot }, seat) => (
          <ScreenFrame key={playerId} screen={playerId} {...framing}>
            <Select
              label={playerId}
              choices={SITTERS}
              value={bot}
              onChange={(level) => bench.deal(cast.with(seat, level))}
            />
            <Toggle
              label="Away"
              checked={seatOf(session.play?.seats ?? [], playerId)?.status === 'away'}
              disabled={bot !== null || !isLive || session.phase !== 'playing'}
              onChange={(away) => bench.setAway(playerId, away)}
            />
          </ScreenFrame>
        ))}
        <ScreenFrame screen={SPECTATOR_SCREEN} {...framing}>
          <h2 className={css({ fontWeight: 'extrabold' })}>{SPECTATOR_SCREEN}</h2>
        </ScreenFrame>
      </div>
      <div className={side}>
        <Inspector state={state} onShow={(revision) => bench.show(revision)} />
      </div>
    </main>
  )
}

function GameBench({ game }: { game: GameRules }): ReactNode {
  const bench = useBench(game)
  return bench ? <OpenBench bench={bench} manifest={game.manifest} /> : <Loading />
}

/** Every seat's screen and a spectator's, side by side, with the state, the log and a way through time. */
export function Workbench({ name }: { name: string }): ReactNode {
  return <WithGame name={name}>{(game) => <GameBench game={game} />}</WithGame>
}
