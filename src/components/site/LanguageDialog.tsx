'use client'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { useMe } from '@/components/data/queries'
import { Button } from '@/components/ui/Button'
import { Dialog } from '@/components/ui/Dialog'
import { note } from '@/components/ui/layout'
import { languageCookie } from '@/lib/language/choice'
import { currentLanguage } from '@/lib/language/current'
import { t } from '@/lib/language/words'
import { languageChoices } from './language-names'

const KEPT_SECONDS = 400 * 24 * 60 * 60

export function LanguageDialog({ onClose }: { onClose(): void }): ReactNode {
  const me = useMe().data
  function pick(language: string): void {
    // A pupil's pick lasts until the browser closes, and then their teacher's counts again.
    const cookie = me?.isPupil
      ? `${languageCookie(me.id)}=${language}`
      : `${languageCookie()}=${language}; max-age=${KEPT_SECONDS}`
    Object.assign(document, { cookie: `${cookie}; path=/; samesite=lax` })
    location.reload()
  }
  return (
    <Dialog title={t('Language')} onClose={onClose}>
      <div className={css({ display: 'grid', gridTemplateColumns: '1fr 1fr', gap: '2' })}>
        {languageChoices().map(({ value, label }) => (
          <Button
            key={value}
            lang={value}
            aria-pressed={value === currentLanguage()}
            {...(value === currentLanguage() && { look: 'solid', icon: 'check' })}
            onClick={() => pick(value)}
          >
            {label}
          </Button>
        ))}
      </div>
      <p className={note}>
        {t('All but English are translated by a language model, so some words may be wrong.')}
      </p>
    </Dialog>
  )
}
