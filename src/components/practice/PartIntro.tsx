'use client'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { Button } from '@/components/ui/Button'
import { Notice } from '@/components/ui/Notice'
import { usePreference } from '@/components/ui/preference'
import { Toggle } from '@/components/ui/Toggle'
import { t, worded } from '@/lib/language/words'
import type { PracticeSessionView } from '@/lib/practice/pupil-view'
import { partLooks } from './looks'
import { readsAloud, useHasVoice } from '@/components/ui/speech'

export function PartIntro({
  session,
  onReady,
}: {
  session: PracticeSessionView
  onReady(): void
}): ReactNode {
  const { name, how, picture } = partLooks(session)
  const [hasVoice, isReading] = [useHasVoice(), usePreference(readsAloud)]
  const title =
    session.parts.length > 1
      ? t('Part {number} of {count}: {name}', {
          number: session.part + 1,
          count: session.parts.length,
          name: worded(name),
        })
      : name
  return (
    <div className={css({ display: 'grid', flex: '1', overflowY: 'auto' })}>
      <Notice picture={picture} title={worded(title)} text={worded(how)}>
        <div className={css({ display: 'grid', gap: '5', textAlign: 'start' })}>
          <Button look="solid" size="large" icon="play" autoFocus onClick={onReady}>
            {t('Ready')}
          </Button>
          <Toggle
            label={session.kind === 'questions' ? t('Read the questions aloud') : t('Read the sums aloud')}
            hint={hasVoice ? undefined : t('This device has no voice for this language.')}
            checked={hasVoice && isReading}
            disabled={!hasVoice}
            onChange={readsAloud.set}
          />
        </div>
      </Notice>
    </div>
  )
}
