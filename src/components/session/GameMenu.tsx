'use client'
import { useQuery } from '@tanstack/react-query'
import { useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { SettingsButton } from '@/components/site/SettingsButton'
import { Button, IconButton } from '@/components/ui/Button'
import { Dialog } from '@/components/ui/Dialog'
import { t, worded } from '@/lib/language/words'
import { useSession, useTable } from './table'

export const menuItems = css({
  display: 'grid',
  gridTemplateColumns: 'repeat(auto-fill, minmax(min(100%, 13.75rem), 1fr))',
  gap: '2',
  '& > :is(button, a)': { justifyContent: 'start', minH: '12', textAlign: 'start', overflowWrap: 'anywhere' },
})

export function HowToPlayButton({ compact = false, size }: { compact?: boolean; size?: 'small' }): ReactNode {
  const { manifest, HowToPlay } = useTable().game
  const [isOpen, setOpen] = useState(false)
  return (
    <>
      {compact ? (
        <IconButton icon="help" label={t('How to play')} onClick={() => setOpen(true)} />
      ) : (
        <Button icon="help" size={size} onClick={() => setOpen(true)}>
          {t('How to play')}
        </Button>
      )}
      {isOpen && (
        <Dialog
          wide
          title={t('How to play {game}', { game: worded(manifest.displayName) })}
          onClose={() => setOpen(false)}
        >
          <div data-tint={manifest.color}>{HowToPlay && <HowToPlay />}</div>
          <p>{worded(manifest.longDescription)}</p>
        </Dialog>
      )}
    </>
  )
}

/** All that is not a move: pausing, undoing, giving up, help and sound. `children` adds the page's own items. */
export function GameMenu({ children }: { children?: (close: () => void) => ReactNode }): ReactNode {
  const { phase } = useSession('phase')
  const [isOpen, setOpen] = useState(false)
  const { room } = useTable()
  // Fetched before the menu is opened: in a room as its game starts, and elsewhere while there is still a network.
  const { data: PlayItems } = useQuery({
    queryKey: ['play items'],
    queryFn: async () => (await import('./PlayItems')).PlayItems,
    enabled: phase === 'playing' || room === null,
    retry: true,
    staleTime: Infinity,
    structuralSharing: false,
  })
  const close = (): void => setOpen(false)
  return (
    <>
      <IconButton icon="menu" label={t('Menu')} onClick={() => setOpen(true)} />
      {isOpen && (
        <Dialog title={t('Menu')} onClose={close}>
          <div className={menuItems}>
            {phase === 'playing' && PlayItems && <PlayItems onDone={close} />}
            <HowToPlayButton />
            <SettingsButton labelled />
            {children?.(close)}
          </div>
        </Dialog>
      )}
    </>
  )
}
