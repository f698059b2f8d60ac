'use client'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { Picture } from '@/components/ui/Picture'
import { useHasVoice } from '@/components/ui/speech'
import { currentLanguage, currentLocale } from '@/lib/language/current'
import { t } from '@/lib/language/words'

const line = css({
  display: 'flex',
  alignItems: 'center',
  gap: '2',
  fontWeight: 'bold',
  lineHeight: 'tight',
  textAlign: 'start',
})

/** Says so if this device cannot speak the language. Otherwise it shows nothing. */
export function NoVoice({ language }: { language: string | null }): ReactNode {
  if (useHasVoice(language)) return null
  const name = new Intl.DisplayNames(currentLocale(), { type: 'language' }).of(language ?? currentLanguage())
  return (
    <p className={line}>
      <Picture name="muted-speaker" />{' '}
      {t('This device has no {name} voice. Ask somebody to read the words aloud.', { name })}
    </p>
  )
}
