'use client'
import { Fragment, useEffect, useRef, useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { useNeeds } from '@/components/players/use-needs'
import { Banner } from '@/components/ui/Banner'
import { Button } from '@/components/ui/Button'
import { onDemand } from '@/components/ui/on-demand'
import { hurryTaps } from '@/components/ui/touches'
import { t, worded } from '@/lib/language/words'
import { Announcer } from './Announcer'
import { CrashGuard } from './CrashGuard'
import { OfferBanner } from './OfferBanner'
import type { ResultsScreen as Results, ResultsSlots } from './ResultsScreen'
import { SetupScreen, type SetupSlots } from './SetupScreen'
import { useSession, useTable, useViewerId } from './table'
import { useKeptFocus } from './use-kept-focus'
import { useNarrator } from './use-narrator'

export const loadResults = async (): Promise<typeof Results> =>
  (await import('./ResultsScreen')).ResultsScreen
const ResultsScreen = onDemand(loadResults)

/** How long the last move stays on show before the results. */
const LAST_LOOK_MS = 1300

const screen = css({ position: 'relative', display: 'flex', flexDirection: 'column', flex: '1', minH: '0' })
const stage = css({
  position: 'relative',
  display: 'flex',
  flexDirection: 'column',
  flex: '1',
  minH: '0',
  mx: { base: '2', md: '5' },
  mb: { base: '2', md: '4' },
  containerType: 'size',
  _focusVisible: { borderRadius: 'control' },
})

/** True for a moment after a game is seen to end, but not when the page opens on a finished one, nor in a replay. */
function useLastLook(): boolean {
  const { phase, round, result } = useSession('phase', 'round', 'result')
  const { game, mode } = useTable()
  const { lastLookMs = LAST_LOOK_MS } = game
  const wait = result?.ending ? LAST_LOOK_MS : lastLookMs
  const [watched, setWatched] = useState<number | null>(null)
  if (phase === 'playing' && watched !== round) setWatched(round)
  useEffect(() => {
    const timer = phase === 'results' ? setTimeout(() => setWatched(null), wait) : undefined
    return () => clearTimeout(timer)
  }, [phase, wait])
  return mode !== 'replay' && phase === 'results' && watched === round
}

function PausedBanner(): ReactNode {
  const { maySteer, send } = useTable()
  return (
    <Banner picture="pause-button" color="gold" text={t('The game is paused.')}>
      {maySteer && (
        <Button look="solid" size="small" icon="play" onClick={() => send({ type: 'RESUME_GAME' })}>
          {t('Resume')}
        </Button>
      )}
    </Banner>
  )
}

interface SessionScreenProps extends SetupSlots, ResultsSlots {
  /** In place of the standard setup screen. */
  setup?: ReactNode
  /** Drawn over the game, such as the host's pointer. */
  overlay?: ReactNode
  /** For a game that is only a part of its page. */
  as?: 'main' | 'section'
}

/** A session in whichever phase it is. It fills the rest of a flex column. */
export function SessionScreen({
  setup,
  overlay,
  as: Frame = 'main',
  players,
  gameActions,
  ...resultsSlots
}: SessionScreenProps): ReactNode {
  const { game, lineup, room } = useTable()
  const { manifest, GameComponent, Provider = Fragment } = game
  const { phase, paused, round, result, seats } = useSession('phase', 'paused', 'round', 'result', 'seats')
  const viewerId = useViewerId()
  const own = (phase === 'setup' ? lineup : seats).filter(({ owner }) => owner === viewerId)
  useNeeds(own.map(({ playerId }) => playerId))
  const main = useRef<HTMLElement>(null)
  useNarrator(main)
  useKeptFocus(main, phase)
  const isLastLook = useLastLook()
  // A room fetches the results during the last look. Any other game may end after the network has gone.
  const needsResults = isLastLook || room === null
  useEffect(() => void (needsResults && loadResults().catch(() => {})), [needsResults])
  return (
    <Frame ref={main} data-tint={manifest.color} data-phase={phase} className={screen}>
      {phase === 'playing' && paused && <PausedBanner />}
      <OfferBanner />
      <CrashGuard>
        {phase === 'setup' ? (
          (setup ?? <SetupScreen players={players} gameActions={gameActions} />)
        ) : (
          <Provider key={round}>
            {result && !isLastLook ? (
              <ResultsScreen result={result} {...resultsSlots} />
            ) : (
              <div ref={hurryTaps} data-stage className={stage}>
                <h1 className={css({ srOnly: true })}>{worded(manifest.displayName)}</h1>
                <GameComponent />
                {overlay}
              </div>
            )}
          </Provider>
        )}
      </CrashGuard>
      <Announcer />
    </Frame>
  )
}
