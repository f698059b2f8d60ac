'use client'
import { useState, type ReactNode } from 'react'
import { Button, LinkButton } from '@/components/ui/Button'
import { Confirm } from '@/components/ui/Dialog'
import { Notice } from '@/components/ui/Notice'
import { t } from '@/lib/language/words'
import type { Role } from '@/lib/practice/learner'
import type { SendMove } from './use-practice'

export function PausedScreen({
  by,
  hasOthers,
  send,
}: {
  by: Role
  hasOthers: boolean
  send: SendMove
}): ReactNode {
  const [isEnding, setEnding] = useState(false)
  if (by === 'adult')
    return (
      <Notice
        picture="raised-hand"
        title={t('Time to look up')}
        text={t('A grown-up has paused your practice. Your place is kept.')}
      />
    )
  return (
    <Notice
      picture="sleeping-face"
      title={t('Paused')}
      text={t('Your place is kept, even if you close this page.')}
    >
      <Button look="solid" size="large" icon="play" autoFocus onClick={() => send({ type: 'RESUME' })}>
        {t('Carry on')}
      </Button>
      <Button size="large" onClick={() => setEnding(true)}>
        {t('Finish now')}
      </Button>
      {hasOthers && (
        <LinkButton href="/practice" size="large" icon="people">
          {t('Change player')}
        </LinkButton>
      )}
      {isEnding && (
        <Confirm
          title={t('Finish now?')}
          action={t('Finish')}
          onConfirm={() => send({ type: 'END' })}
          onClose={() => setEnding(false)}
        >
          {t('The answers that you have given still count.')}
        </Confirm>
      )}
    </Notice>
  )
}
