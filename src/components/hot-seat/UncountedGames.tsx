'use client'
import { useState, useSyncExternalStore, type ReactNode } from 'react'
import { css } from '@styled/css'
import { useGames } from '@/components/data/queries'
import { Banner } from '@/components/ui/Banner'
import { Button, LinkButton } from '@/components/ui/Button'
import { Confirm, Dialog } from '@/components/ui/Dialog'
import { cluster, stack } from '@/components/ui/layout'
import { discardUpload, heldUploads, onHeldChanged, type HeldUpload } from '@/lib/arcade/hot-seat/uploads'
import { t, worded } from '@/lib/language/words'

const NONE: HeldUpload[] = []

const entry = css({
  display: 'grid',
  gap: '2',
  p: '3',
  bg: 'sunken',
  borderRadius: 'control',
  overflowWrap: 'anywhere',
})

function HeldGame({ saved, reason, needsSignIn }: HeldUpload): ReactNode {
  const [isDiscarding, setDiscarding] = useState(false)
  const title = useGames().data?.find(({ name }) => name === saved.game)?.displayName
  const save = async (): Promise<void> => (await import('@/components/replay/game-files')).saveGame(saved)
  return (
    <li className={entry}>
      <b>{worded(title) ?? t('A game')}</b>
      <p>{worded(reason)}</p>
      <div className={cluster}>
        {needsSignIn && (
          <LinkButton href="/account" look="solid" size="small" picture="key">
            {t('Sign in')}
          </LinkButton>
        )}
        <Button size="small" picture="floppy-disk" onClick={save}>
          {t('Save a file')}
        </Button>
        <Button size="small" picture="wastebasket" onClick={() => setDiscarding(true)}>
          {t('Delete')}
        </Button>
      </div>
      {isDiscarding && (
        <Confirm
          title={t('Delete this game?')}
          action={t('Delete')}
          onClose={() => setDiscarding(false)}
          onConfirm={() => discardUpload(saved)}
        >
          {t('It will never be in anybody’s records.')}
        </Confirm>
      )}
    </li>
  )
}

/** Tells of finished games that this browser still holds, unless they only wait for the network. */
export function UncountedGames(): ReactNode {
  const held = useSyncExternalStore(onHeldChanged, heldUploads, () => NONE)
  const [isOpen, setOpen] = useState(false)
  if (held.length === 0 && isOpen) setOpen(false)
  if (held.length === 0) return null
  const advice = held.some(({ needsSignIn }) => needsSignIn) ? ` ${t('Ask a grown-up to sign in.')}` : ''
  return (
    <div className={css({ flexShrink: 0, _print: { display: 'none' } })}>
      <Banner
        picture="hourglass-not-done"
        color="gold"
        text={
          t('{count, plural, one {# game is} other {# games are}} not counted yet.', { count: held.length }) +
          advice
        }
      >
        <Button size="small" onClick={() => setOpen(true)}>
          {t('See why')}
        </Button>
      </Banner>
      {isOpen && (
        <Dialog title={t('Not counted yet')} onClose={() => setOpen(false)}>
          <ul className={stack}>
            {held.map((upload) => (
              <HeldGame key={upload.seed} {...upload} />
            ))}
          </ul>
        </Dialog>
      )}
    </div>
  )
}
