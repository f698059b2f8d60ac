'use client'
import type { ReactNode } from 'react'
import { t, worded } from '@/lib/language/words'
import { Button, LinkButton } from './Button'
import { Notice } from './Notice'

/** Why a whole screen cannot be shown, and the two ways on. */
export function Trouble({ error }: { error: { message: string } }): ReactNode {
  return (
    <Notice picture="electric-plug" title={t('That did not work')} text={worded(error.message)}>
      <Button look="solid" icon="again" onClick={() => location.reload()}>
        {t('Reload')}
      </Button>
      <LinkButton href="/">{t('Home')}</LinkButton>
    </Notice>
  )
}
