'use client'
import { useEffect, useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { input } from '@styled/recipes'
import { useLive } from '@/components/session/table'
import { Button, IconButton } from '@/components/ui/Button'
import { EYES, type ReplayConnection } from '@/lib/arcade/client/replay-connection'
import type { SavedGame } from '@/lib/arcade/saved-games/saved-game'
import { t } from '@/lib/language/words'

const bar = css({
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'center',
  justifyContent: 'center',
  gap: '6px 12px',
  flexShrink: 0,
  px: '2',
  py: '1',
  bg: 'card',
  borderTop: '2px solid {colors.line}',
})
const group = css({ display: 'flex', alignItems: 'center', gap: '1', minW: '0' })

export function ReplayControls({
  replay,
  onPlayFrom,
}: {
  replay: ReplayConnection
  onPlayFrom(soFar: SavedGame): void
}): ReactNode {
  const [step, eyes] = [useLive(replay, 'step'), useLive(replay, 'eyes')]
  const { lastStep, soFar } = replay
  const [wantsPlaying, setPlaying] = useState(false)
  const isPlaying = wantsPlaying && step < lastStep
  useEffect(() => {
    const timer = isPlaying ? setTimeout(() => replay.show(step + 1, true), replay.stepMs) : undefined
    return () => clearTimeout(timer)
  }, [replay, isPlaying, step])
  const go = (to: number, playing = false): void => {
    setPlaying(playing)
    replay.show(to, playing)
  }
  return (
    <section aria-label={t('Replay')} className={bar}>
      <div className={cx(group, css({ flex: '1 1 340px' }))}>
        <IconButton icon="back" label={t('Step back')} onClick={() => go(step - 1)} />
        <IconButton
          look="solid"
          icon={isPlaying ? 'pause' : 'play'}
          label={isPlaying ? t('Pause') : t('Play // a replay')}
          onClick={() => go(step < lastStep ? step : 0, !isPlaying)}
        />
        <IconButton icon="forward" label={t('Step on')} onClick={() => go(step + 1)} />
        <input
          type="range"
          aria-label={t('Step')}
          min={0}
          max={lastStep}
          value={step}
          className={css({ flex: '1', minW: '0', h: '11', accentColor: 'tint.solid', cursor: 'pointer' })}
          onChange={({ target }) => go(target.valueAsNumber)}
        />
        <span
          className={css({
            fontWeight: 'extrabold',
            fontVariantNumeric: 'tabular-nums',
            whiteSpace: 'nowrap',
          })}
        >
          {step} / {lastStep}
        </span>
      </div>
      <div className={group}>
        <select
          aria-label={t('Seen by')}
          value={eyes}
          className={cx(input(), css({ minH: '11', maxW: '14em', fontSize: 'md' }))}
          onChange={({ target }) => replay.lookThrough(target.value)}
        >
          <option value={EYES.all}>{t('Show everything')}</option>
          <option value={EYES.spectator}>{t('As a watcher saw it')}</option>
          {replay.seats.map(({ playerId, name }) => (
            <option key={playerId} value={playerId}>
              {t('As {name} saw it', { name })}
            </option>
          ))}
        </select>
        <Button size="small" disabled={!soFar} onClick={() => soFar && onPlayFrom(soFar)}>
          {t('Play from here')}
        </Button>
      </div>
    </section>
  )
}
