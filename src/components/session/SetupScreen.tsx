'use client'
import { useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { panel } from '@styled/recipes'
import { Button } from '@/components/ui/Button'
import { Confirm } from '@/components/ui/Dialog'
import { cluster, heading, stack } from '@/components/ui/layout'
import { checkSeatCount } from '@/lib/arcade/game/seat-count'
import { t, worded } from '@/lib/language/words'
import { GameCover } from './GameCover'
import { HowToPlayButton } from './GameMenu'
import { SettingsForm } from './SettingsForm'
import { Sheet } from './Sheet'
import { useSession, useTable } from './table'

const columns = css({
  display: 'grid',
  gridTemplateColumns: { base: 'minmax(0, 1fr)', lg: 'minmax(0, 5fr) minmax(0, 6fr)' },
  gridTemplateRows: { lg: 'auto 1fr' },
  alignItems: 'start',
  gap: { base: '3', md: '5' },
  w: 'full',
  maxW: '77.5rem',
  mx: 'auto',
})
const masthead = css({
  display: 'grid',
  gridTemplateColumns: 'minmax(96px, 30%) 1fr',
  alignItems: 'center',
  gap: { base: '3', md: '4' },
})

function StartButtons(): ReactNode {
  const { game, lineup, maySteer, send } = useTable()
  const { paused } = useSession('paused')
  const [isConfirming, setConfirming] = useState(false)
  if (!maySteer)
    return (
      <p role="status">
        {paused ? t('The game is paused. The host will go on soon.') : t('The host will start the game.')}
      </p>
    )

  const tooFew = checkSeatCount(game, lineup)
  const start = (): Promise<unknown> => send({ type: 'START_GAME' })
  if (!paused) {
    return (
      <>
        {tooFew && <p>{worded(tooFew.message)}</p>}
        <Button
          look="solid"
          size="large"
          icon="play"
          disabled={Boolean(tooFew)}
          data-autofocus
          className={css({ minW: '56' })}
          onClick={start}
        >
          {t('Start')}
        </Button>
      </>
    )
  }
  return (
    <>
      <Button disabled={Boolean(tooFew)} onClick={() => setConfirming(true)}>
        {t('New game')}
      </Button>
      <Button
        look="solid"
        size="large"
        icon="play"
        data-autofocus
        onClick={() => send({ type: 'RESUME_GAME' })}
      >
        {t('Resume')}
      </Button>
      {isConfirming && (
        <Confirm
          title={t('End the paused game?')}
          action={t('Start a new game')}
          onClose={() => setConfirming(false)}
          onConfirm={start}
        >
          {t('A new game ends the one that is paused.')}
        </Confirm>
      )}
    </>
  )
}

export interface SetupSlots {
  /** Who is playing. */
  players?: ReactNode
  /** Under the game's name, such as a button to pick another. */
  gameActions?: ReactNode
}

export function SetupScreen({ players, gameActions }: SetupSlots): ReactNode {
  const { manifest, SetupLead, SetupPhase, HowToPlay } = useTable().game
  return (
    <Sheet actions={<StartButtons />}>
      <div className={columns}>
        <div className={stack}>{players}</div>
        <section
          aria-label={t('Game and settings')}
          className={cx(panel(), stack, css({ lg: { gridRow: 'span 2' } }))}
        >
          <div className={masthead}>
            <GameCover manifest={manifest} />
            <div className={css({ display: 'grid', justifyItems: 'start', gap: '1' })}>
              <h1
                className={css({
                  fontSize: { base: 'xl', md: '3xl' },
                  fontWeight: 'black',
                  lineHeight: 'tight',
                })}
              >
                {worded(manifest.displayName)}
              </h1>
              <p className={css({ color: 'muted', lineHeight: 'snug', mdDown: { fontSize: 'sm' } })}>
                {worded(manifest.description)}
              </p>
              <div className={cluster}>
                {gameActions}
                {HowToPlay && (
                  // In one column, the rules are below all the settings.
                  <div className={css({ hideFrom: 'lg' })}>
                    <HowToPlayButton size="small" />
                  </div>
                )}
              </div>
            </div>
          </div>
          {SetupLead && <SetupLead />}
          <SettingsForm />
          {SetupPhase && <SetupPhase />}
        </section>
        {HowToPlay && (
          <section className={cx(panel(), stack)}>
            <h2 className={heading}>{t('How to play')}</h2>
            <HowToPlay />
          </section>
        )}
      </div>
    </Sheet>
  )
}
