'use client'
import { useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { Button, IconButton } from '@/components/ui/Button'
import { Dialog } from '@/components/ui/Dialog'
import { t } from '@/lib/language/words'

const code = css({
  p: '3',
  bg: 'sunken',
  borderRadius: 'control',
  fontFamily: 'monospace',
  overflowWrap: 'anywhere',
  userSelect: 'all',
})

/** In play it has the hash alone. A replay has the seed too, and works the hash out from that. */
export function FairDeal({ seedHash, seed }: { seedHash: string; seed?: string }): ReactNode {
  const [isOpen, setOpen] = useState(false)
  return (
    <>
      {seed ? (
        <IconButton picture="balance-scale" label={t('Fair deal')} onClick={() => setOpen(true)} />
      ) : (
        <Button picture="balance-scale" onClick={() => setOpen(true)}>
          {t('Fair deal')}
        </Button>
      )}
      {isOpen && (
        <Dialog title={t('Fair deal')} onClose={() => setOpen(false)}>
          <p>
            {t(
              'All the luck in a game comes from a secret seed, chosen before the first move. This is its fingerprint. If the replay shows the same one, nobody changed the luck.',
            )}
          </p>
          <p dir="ltr" className={code}>
            {seedHash}
          </p>
          {seed && (
            <>
              <p>{t('The seed itself:')}</p>
              <p dir="ltr" className={code}>
                {seed}
              </p>
            </>
          )}
        </Dialog>
      )}
    </>
  )
}
