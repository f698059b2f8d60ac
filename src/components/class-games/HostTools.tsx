'use client'
import { useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { useTable } from '@/components/session/table'
import { Button, IconButton } from '@/components/ui/Button'
import { Confirm, Dialog } from '@/components/ui/Dialog'
import type { ClassPhase } from '@/lib/arcade/class-games/state'
import { t } from '@/lib/language/words'

/** A host who plays has them behind one button. One who may not steer, as in a break, can only skip the waits. */
export function HostTools({ phase, isFolded }: { phase: ClassPhase; isFolded: boolean }): ReactNode {
  const { send, maySteer } = useTable()
  const [open, setOpen] = useState<'tools' | 'ending' | null>(null)
  const close = (): void => setOpen(null)
  if (phase === 'intro' || phase === 'rest')
    return (
      <Button key={phase} look="solid" icon="play" data-autofocus onClick={() => send({ type: 'GO_ON' })}>
        {phase === 'intro' ? t('Skip') : t('Go on')}
      </Button>
    )
  if (!maySteer || phase !== 'play') return null
  const tools = (
    <>
      <Button icon="plus" onClick={() => send({ type: 'ADD_TIME' }).then(close)}>
        {t('Add a minute')}
      </Button>
      <Button icon="flag" onClick={() => setOpen('ending')}>
        {t('End game')}
      </Button>
    </>
  )
  return (
    <>
      {isFolded ? (
        <IconButton label={t('Time and ending')} picture="stopwatch" onClick={() => setOpen('tools')} />
      ) : (
        tools
      )}
      {open === 'tools' && (
        <Dialog title={t('Time and ending')} onClose={close}>
          <div className={css({ display: 'grid', gap: '2' })}>{tools}</div>
        </Dialog>
      )}
      {open === 'ending' && (
        <Confirm
          title={t('End the game now?')}
          action={t('End it')}
          onClose={close}
          onConfirm={() => send({ type: 'FINISH' })}
        >
          {t('The scores so far decide it.')}
        </Confirm>
      )}
    </>
  )
}
